package dev.epitrend.batch;

import dev.epitrend.job.Digest;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.scan.SourceFacts;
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
    final List<SourceFacts> sources = new ArrayList<>();
    final List<WrittenTable> tables = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    final List<RunRecord.Query> queries = new ArrayList<>();
    final SortedMap<String, Long> tasksByExecutor = new TreeMap<>();
    final Digest digest = new Digest();
    Duration inTasks = Duration.ZERO;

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

    RunRecord finish(Request request, @Nullable Failure failure) {
        begin(null);
        return sofar(request, tables, failure);
    }

    RunRecord sofar(Request request, List<WrittenTable> written, @Nullable Failure failure) {
        return new RunRecord(
                id,
                request,
                started,
                Duration.ofNanos(phaseNanos - startNanos),
                inputs,
                sources,
                written,
                warnings,
                phases,
                queries,
                tasksByExecutor,
                inTasks,
                digest,
                failure);
    }
}
