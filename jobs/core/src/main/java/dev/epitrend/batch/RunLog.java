package dev.epitrend.batch;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.run.MeasureRecord;
import dev.epitrend.run.Request;
import dev.epitrend.run.RunRecord;
import dev.epitrend.run.RunRecord.Phase;
import dev.epitrend.store.RunId;
import dev.epitrend.store.WrittenTable;
import dev.epitrend.warning.Warning;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link RunRecord} while the run goes on. */
final class RunLog {
    final Instant started = Instant.now();
    final RunId id = RunId.startingAt(started);
    final List<InputFile> inputs = new ArrayList<>();
    final List<MeasureRecord> measures = new ArrayList<>();
    final List<WrittenTable> tables = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    private final Map<String, RunRecord.Query> queries = new LinkedHashMap<>();
    final SortedMap<String, Long> tasksByExecutor = new TreeMap<>();

    Duration inTasks = Duration.ZERO;
    String output = "";

    private final Map<Phase, Duration> phases = new EnumMap<>(Phase.class);
    private final long startNanos = System.nanoTime();
    private @Nullable Phase phase;
    private long phaseNanos = startNanos;

    /** Ends the current phase. */
    void begin(@Nullable Phase next) {
        long now = System.nanoTime();
        if (phase != null) {
            phases.merge(phase, Duration.ofNanos(now - phaseNanos), Duration::plus);
        }
        phase = next;
        phaseNanos = now;
    }

    synchronized void add(RunRecord.Query query) {
        queries.merge(
                query.job() + query.engine(),
                query,
                (sum, more) -> new RunRecord.Query(
                        sum.job(), sum.engine(), sum.duration().plus(more.duration())));
    }

    RunRecord finish(Request request, @Nullable Failure failure) {
        begin(null);
        return sofar(request, tables, failure);
    }

    RunRecord sofar(Request request, List<WrittenTable> written, @Nullable Failure failure) {
        return new RunRecord(
                id,
                request,
                output,
                started,
                Duration.ofNanos(phaseNanos - startNanos),
                inputs,
                measures,
                written,
                warnings,
                phases,
                List.copyOf(queries.values()),
                tasksByExecutor,
                inTasks,
                failure);
    }
}
