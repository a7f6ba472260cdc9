package dev.epitrend.read.scan;

import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.input.Recognition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;

/** Reads a run's sources on Spark: one pass over each file, and one shuffle for each measure. */
public final class SourceReader implements AutoCloseable {
    private static final long LARGEST_SPLIT = 64L << 20;
    private static final long LARGEST_SPLIT_OF_CASES = 512L << 20;
    /** A line list shrinks as it is counted, and the more so the more a task reads. At worst, so many take 100 MB. */
    private static final long CASES_PER_SPLIT = 25_000_000;

    private final JavaSparkContext spark;
    private final SplitCache splits;
    private final AtomicInteger sources = new AtomicInteger();

    /** The files of one source, and how they are to be read. */
    public record Wanted(List<Recognition.Sampled> inputs, ScanOptions options) {}

    public SourceReader(JavaSparkContext spark) {
        this.spark = spark;
        this.splits = new SplitCache(spark);
    }

    public ScannedSource scan(List<Recognition.Sampled> inputs, ScanOptions options) {
        return scan(List.of(new Wanted(inputs, options))).get(0);
    }

    /** In the same order. All that is read from them stays cached until this reader is closed. */
    public List<ScannedSource> scan(List<Wanted> wanted) {
        long usualBytes = splitBytes(wanted.stream()
                .flatMap(source -> source.inputs().stream())
                .map(Recognition.Sampled::file)
                .toList());
        List<ScannedSource> scanned = new ArrayList<>();
        for (Wanted source : wanted) {
            Integer given = source.options().splitBytes();
            long bytes = given != null ? given : usualBytes;
            scanned.add(new ScannedSource(
                    FileScan.of(source.inputs(), source.options(), bytes, sources.getAndIncrement()),
                    source.options(),
                    bytes,
                    splits));
        }
        splits.read(
                scanned.stream().flatMap(source -> source.tasks().stream()).toList(),
                scanned.stream().mapToLong(ScannedSource::splitBytes).min().orElse(usualBytes));
        return scanned;
    }

    private long splitBytes(List<InputFile> files) {
        Map<String, Long> sizes = new HashMap<>();
        files.forEach(file -> sizes.put(file.label(), file.rows().size()));
        long bytes = sizes.values().stream().mapToLong(Long::longValue).sum();
        long largest =
                files.stream().mapToLong(SourceReader::largestSplit).min().orElse(LARGEST_SPLIT);
        return Math.max(SplitCache.SMALLEST_SPLIT, bytes / waves(bytes, largest, spark.defaultParallelism()) + 1);
    }

    private static long largestSplit(InputFile file) {
        long ofCases = (long) (CASES_PER_SPLIT * file.rows().rowBytes());
        return file.layout().countsCases()
                ? Math.max(SplitCache.SMALLEST_SPLIT, Math.min(LARGEST_SPLIT_OF_CASES, ofCases))
                : LARGEST_SPLIT;
    }

    /** Enough tasks that none gets more than its share, in whole rounds of the cores. */
    static int waves(long amount, long mostPerTask, int cores) {
        return (int) (cores * (amount / (mostPerTask * cores) + 1));
    }

    @Override
    public void close() {
        splits.close();
    }
}
