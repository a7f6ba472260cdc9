package dev.epitrend.kubernetes;

import dev.epitrend.option.Option;
import dev.epitrend.project.Project;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of {@code submit}.
 *
 * @param files the options that name files
 * @param words what the driver is told of the project, once that names the copies of its files
 * @param template which of the release's applications to start from
 * @param patience how long the application may take to start
 */
public record SubmitRequest(
        Project project,
        List<Option<?>> files,
        Function<Project, List<String>> words,
        Map<String, String> conf,
        Target target,
        String template,
        @Nullable Integer executors,
        Duration patience,
        Mode mode) {
    /** Each is null for the kubeconfig's own, or the namespace's only release. */
    public record Target(
            @Nullable String context,
            @Nullable String namespace,
            @Nullable String release) {}

    public enum Mode {
        FOLLOW,
        DETACH,
        DRY_RUN
    }
}
