package dev.epitrend.cli;

import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.output.metrics.Gateway;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Where metrics are pushed. */
final class MetricsOptions {
    private static final Option<URI> PUSHGATEWAY =
            Option.of("pushgateway", "URL", Parsers::webAddress, "Push metrics to this Prometheus Pushgateway.");

    private static final Option<String> PIPELINE = Option.text(
            "pipeline",
            "NAME",
            "The value of the metrics' label pipeline (default: the names of the jobs, or stream).");

    static final List<Option<?>> OPTIONS = List.of(PUSHGATEWAY, PIPELINE);

    private MetricsOptions() {}

    static Optional<Gateway> gateway(String usualPipeline, Invocation invocation) {
        return Optional.ofNullable(invocation.options().find(PUSHGATEWAY))
                .map(gateway -> new Gateway(
                        gateway,
                        Objects.requireNonNullElse(invocation.options().find(PIPELINE), usualPipeline),
                        invocation.environment(),
                        invocation.terminal()::warn));
    }
}
