package dev.epitrend.output.metrics;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.run.RunRecord;
import io.prometheus.client.Gauge;

/** A run's record as gauges. */
public final class RunMetrics {
    private RunMetrics() {}

    public static Gauges of(RunRecord run) {
        Gauges gauges = new Gauges();
        gauges.set("run_success", "1 if the last run succeeded, else 0.", run.failure() == null ? 1 : 0);
        gauges.set("run_duration_seconds", "How long the last run took.", RunRecord.seconds(run.duration()));
        gauges.set(
                "run_executors",
                "The executors that finished a task in the last run.",
                run.tasksByExecutor().size());
        gauges.set("warnings", "The last run's warnings.", run.warnings().size());
        if (run.failure() == null) {
            gauges.setMadeUp(run.sources().stream().anyMatch(SourceFacts::isMadeUp));
            run.digest().figures().forEach(figure -> gauges.set(figure.name(), figure.help(), (double) figure.value()));
            gauges.set(
                    "last_success_timestamp_seconds",
                    "When a run last succeeded.",
                    run.started().plus(run.duration()).toEpochMilli() / 1000.0);
        }

        Gauge phases = gauges.labelled("phase_duration_seconds", "How long each phase of the last run took.", "phase");
        run.phases().forEach((phase, time) -> phases.labels(Wording.word(phase)).set(RunRecord.seconds(time)));
        Gauge queries = gauges.labelled(
                "query_duration_seconds", "How long a job took, with the writing of its rows.", "query", "engine");
        run.queries()
                .forEach(query -> queries.labels(query.job(), Wording.word(query.engine()))
                        .set(RunRecord.seconds(query.duration())));
        Gauge outputRows = gauges.labelled("output_rows", "The rows written to a table.", "table");
        run.tables().forEach(table -> outputRows.labels(table.table().name()).set((double) table.rows()));

        Gauge rows = gauges.labelled("input_rows", "The rows read from a source.", "source");
        Gauge bytes = gauges.labelled("input_bytes", "The size of a source's files.", "source");
        Gauge lastDay = gauges.labelled(
                "data_last_day_timestamp_seconds", "The start of a source's last day, in UTC.", "source");
        for (SourceFacts source : run.sources()) {
            rows.labels(source.source().name()).set((double) source.rows());
            bytes.labels(source.source().name()).set((double) source.bytes());
            if (source.hasDays()) {
                lastDay.labels(source.source().name())
                        .set(Gauges.timestamp(source.measured().days().last()));
            }
        }
        return gauges;
    }
}
