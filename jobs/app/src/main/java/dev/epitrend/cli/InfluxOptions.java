package dev.epitrend.cli;

import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.output.export.Destination;
import dev.epitrend.output.export.InfluxApi;
import dev.epitrend.output.export.InfluxDestination;
import dev.epitrend.platform.failure.Failure;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Where tables go in InfluxDB. Its credentials come from the environment, never from an option. */
final class InfluxOptions {
    static final Option<URI> INFLUXDB = Option.of(
            "influxdb",
            "URL",
            Parsers::webAddress,
            "Export to this InfluxDB: 1.x with INFLUX_USERNAME and INFLUX_PASSWORD, 2.x with INFLUX_ORG and INFLUX_TOKEN.");

    private static final Option<String> DATABASE = Option.text(
                    "database", "NAME", "InfluxDB's database or bucket (default: epitrend).")
            .byDefault("epitrend");

    static final Option<String> DATASET = Option.of(
                    "dataset",
                    "NAME",
                    InfluxOptions::dataset,
                    "The name that keeps these tables apart from other exports (default: epitrend).")
            .byDefault("epitrend");

    static final List<Option<?>> OPTIONS = List.of(INFLUXDB, DATABASE, DATASET);

    private InfluxOptions() {}

    private static String dataset(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw Failure.usage("--dataset takes letters, digits, _ . and - only");
        }
        return name;
    }

    static Optional<InfluxApi> api(Invocation invocation) {
        Arguments options = invocation.options();
        return Optional.ofNullable(options.find(INFLUXDB))
                .map(url -> new InfluxApi(
                        url, options.get(DATABASE), invocation.environment(), invocation.terminal()::notice));
    }

    static Optional<Destination> destination(Invocation invocation) {
        return api(invocation)
                .map(api -> new InfluxDestination(api, invocation.options().get(DATASET)));
    }
}
