package dev.epitrend.run;

import dev.epitrend.job.Engine;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.store.RunId;
import dev.epitrend.store.WrittenTable;
import dev.epitrend.warning.Warning;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a run did, as far as it got.
 *
 * @param output the folder, with its week filled in if that became known
 * @param tasksByExecutor the tasks that each executor finished; in a local run the only one is "driver"
 * @param inTasks for how long any task was running
 * @param failure null if the run succeeded
 */
public record RunRecord(
        RunId id,
        Request request,
        String output,
        Instant started,
        Duration duration,
        List<InputFile> inputs,
        List<MeasureRecord> measures,
        List<WrittenTable> tables,
        List<Warning> warnings,
        Map<Phase, Duration> phases,
        List<Query> queries,
        SortedMap<String, Long> tasksByExecutor,
        Duration inTasks,
        @Nullable Failure failure) {
    public List<SourceFacts> sources() {
        return measures.stream().flatMap(measure -> measure.sources().stream()).toList();
    }

    public boolean namesMeasures() {
        return request.measures().get(0).namesMeasures();
    }

    /** The parts of a run, in their order. They do not overlap. */
    public enum Phase {
        /** Waiting for storage, if asked to. */
        WAIT,
        /** Fetching inputs, if asked to. */
        INGEST,
        /** Finding and recognising the files. Spark starts meanwhile. */
        DISCOVER,
        /** Waiting for the rest of Spark's start. */
        START,
        /** Parsing, checking, and making the series. */
        READ,
        /** The jobs, with the writing of their rows. */
        COMPUTE,
        /** Putting the tables in place. */
        PUBLISH,
        /** Writing the report, if asked to. */
        REPORT,
        /** Sending the tables on, if asked to. */
        EXPORT
    }

    /** One job's time, from its start until its last row was written, added up over the measures. */
    public record Query(String job, Engine engine, Duration duration) {}

    public static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }
}
