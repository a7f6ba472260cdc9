package dev.epitrend.read.scan;

import static java.util.Objects.requireNonNull;

import dev.epitrend.measure.MeasureData;
import dev.epitrend.measure.Subject;
import dev.epitrend.platform.storage.Together;
import dev.epitrend.read.input.Frame;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.series.Location;
import dev.epitrend.series.Populations;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** Reads all the files of one source on Spark: one pass over the bytes, and one shuffle. */
public final class SourceReader implements AutoCloseable {
    private static final long SMALLEST_SPLIT = 1L << 20;
    private static final long LARGEST_SPLIT = 64L << 20;
    private static final long LARGEST_SPLIT_OF_CASES = 512L << 20;

    /** A line list shrinks as it is counted, and the more so the more a task reads. At worst, so many take 100 MB. */
    private static final long CASES_PER_SPLIT = 25_000_000;

    private static final long DAYS_PER_PARTITION = 2_000_000;

    private final JavaSparkContext spark;
    private final ScanOptions options;
    private final Messages messages;
    private final List<JavaRDD<?>> cached = new ArrayList<>();

    public SourceReader(JavaSparkContext spark, ScanOptions options, Messages messages) {
        this.spark = spark;
        this.options = options;
        this.messages = messages;
    }

    public record Result(SourceFacts facts, MeasureData data) {}

    /** Fails if the input is bad. The data stays cached until this reader is closed. */
    public Result read(List<Recognition.Sampled> inputs, @Nullable Populations populations) {
        long bytes =
                inputs.stream().mapToLong(input -> input.file().rows().size()).sum();
        long largest = inputs.stream()
                .mapToLong(input -> largestSplit(input.file()))
                .min()
                .orElse(LARGEST_SPLIT);
        long splitBytes = options.splitBytes() != null
                ? options.splitBytes()
                : Math.max(SMALLEST_SPLIT, bytes / waves(bytes, largest) + 1);
        Executors executors = new Executors(splitBytes);
        SourceFacts facts = new Reading(inputs, options, splitBytes, executors, messages).read(populations);
        Set<String> aggregates = facts.measured().aggregates();
        return new Result(
                facts,
                new MeasureData(
                        facts.measured(),
                        executors.cut,
                        requireNonNull(executors.items).flatMap(item -> {
                            Location location = item.location();
                            return location == null
                                    ? Collections.emptyIterator()
                                    : List.of(aggregates.contains(location.name()) ? location.asAggregate() : location)
                                            .iterator();
                        })));
    }

    private static long largestSplit(InputFile file) {
        long ofCases = (long) (CASES_PER_SPLIT * file.rows().rowBytes());
        return file.layout().countsCases()
                ? Math.max(SMALLEST_SPLIT, Math.min(LARGEST_SPLIT_OF_CASES, ofCases))
                : LARGEST_SPLIT;
    }

    /** Enough tasks that none gets more than its share, in whole rounds of the cores. */
    private int waves(long amount, long mostPerTask) {
        int cores = spark.defaultParallelism();
        return (int) (cores * (amount / (mostPerTask * cores) + 1));
    }

    /** Small files mostly wait for their storage, so a task reads several at once. */
    private static Iterator<ScannedSplit> readAll(Iterator<SplitTask> splits) {
        List<SplitTask> all = new ArrayList<>();
        splits.forEachRemaining(all::add);
        return all.stream().allMatch(split -> split.file().rows().size() < SMALLEST_SPLIT)
                ? Together.map(all, ScannedSplit::read).iterator()
                : all.stream().map(ScannedSplit::read).iterator();
    }

    private final class Executors implements Reading.Workers {
        private final long splitBytes;
        private int splitCount;
        private @Nullable JavaRDD<ScannedSplit> scanned;
        private @Nullable JavaRDD<Assembler.Item> items;
        private Set<String> cut = Set.of();

        Executors(long splitBytes) {
            this.splitBytes = splitBytes;
        }

        @Override
        public List<ScannedSplit.Report> scan(List<SplitTask> tasks) {
            if (!(tasks.get(0).rows() instanceof Frame.Rows frame)) {
                return report(tasks, ofFiles(tasks));
            }
            try {
                // A DataFrame's splits are always read all together.
                SplitTask first = tasks.get(0);
                return report(
                        tasks,
                        frame.distributed()
                                .mapPartitionsWithIndex(
                                        (index, rows) -> List.of(ScannedSplit.of(first.numbered(index), rows))
                                                .iterator(),
                                        false));
            } catch (Exception e) { // Spark throws checked exceptions undeclared
                throw frame.explain(e);
            }
        }

        private JavaRDD<ScannedSplit> ofFiles(List<SplitTask> tasks) {
            long bytes = tasks.stream()
                    .mapToLong(task -> task.split().end() - task.split().start())
                    .sum();
            int slices = (int) Math.min(
                    tasks.size(),
                    Math.max(
                            spark.defaultParallelism(),
                            (bytes + splitBytes - 1) / Math.max(splitBytes, SMALLEST_SPLIT)));
            return spark.parallelize(tasks, slices).mapPartitions(SourceReader::readAll);
        }

        private List<ScannedSplit.Report> report(List<SplitTask> tasks, JavaRDD<ScannedSplit> splits) {
            JavaRDD<ScannedSplit> round = cache(splits);
            Set<Integer> replaced = tasks.stream().map(SplitTask::id).collect(Collectors.toSet());
            scanned = scanned == null || replaced.size() == splitCount
                    ? round
                    : scanned.filter(split -> !replaced.contains(split.report().id()))
                            .union(round);
            splitCount = Math.max(splitCount, replaced.size());
            return round.map(ScannedSplit::report).collect();
        }

        @Override
        public Checks assemble(SeriesRules rules, List<LocationPartitioner.Sample> samples, long slots) {
            LocationPartitioner partitioner = new LocationPartitioner(
                    samples,
                    waves(slots, DAYS_PER_PARTITION),
                    rules.source().subject() == Subject.CASES
                            ? (double) Math.min(DAYS_PER_PARTITION, splitBytes) / (double) slots
                            : 1);
            int partitions = partitioner.numPartitions();
            cut = partitioner.cut();
            Assembler assembler = new Assembler(rules, options.skipBadRows(), NameCheck.MOST_NAMES / partitions, cut);
            JavaRDD<Assembler.Item> assembled = cache(requireNonNull(scanned)
                    .flatMapToPair(partitioner::parcels)
                    .partitionBy(new HashPartitioner(partitions))
                    .mapPartitions(parcels -> {
                        List<Fragment> fragments = new ArrayList<>();
                        while (parcels.hasNext()) {
                            fragments.addAll(Fragment.unpack(parcels.next()._2()));
                        }
                        return assembler.assemble(fragments);
                    }));
            items = cut.isEmpty() ? assembled : cache(Pieces.finish(assembled, assembler));
            Checks checks = assembler.newChecks(NameCheck.MOST_NAMES);
            items.flatMap(item -> Stream.ofNullable(item.checks()).iterator())
                    .collect()
                    .forEach(checks::merge);
            if (!cut.isEmpty()) {
                assembled.unpersist(false);
            }
            return checks;
        }
    }

    private <T> JavaRDD<T> cache(JavaRDD<T> rdd) {
        cached.add(rdd);
        return rdd.persist(StorageLevel.MEMORY_AND_DISK());
    }

    @Override
    public void close() {
        if (!spark.sc().isStopped()) {
            cached.forEach(rdd -> rdd.unpersist(false));
        }
    }
}
