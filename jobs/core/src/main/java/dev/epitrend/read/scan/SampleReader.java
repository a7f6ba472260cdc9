package dev.epitrend.read.scan;

import static java.util.Objects.requireNonNull;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.series.Location;
import dev.epitrend.series.Populations;
import dev.epitrend.tabular.UnreadableFile;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a small file, or a sample of a large one, exactly as a run would but without Spark. */
public final class SampleReader implements Reading.Workers {
    private final Map<Integer, ScannedSplit> splits = new HashMap<>();
    private final List<Location> locations = new ArrayList<>();
    private final boolean skipBadRows;

    public record Result(SourceFacts facts, List<Location> locations) {}

    private SampleReader(boolean skipBadRows) {
        this.skipBadRows = skipBadRows;
    }

    public static Result read(
            List<Recognition.Sampled> inputs,
            ScanOptions options,
            @Nullable Populations populations,
            Messages messages) {
        SampleReader reader = new SampleReader(options.skipBadRows());
        return new Result(
                new Reading(inputs, options, Integer.MAX_VALUE, reader, messages).read(populations), reader.locations);
    }

    /** Reads the first rows for nothing, so that the code of the real reading is loaded and linked while Spark starts. */
    public static void warmUp(Recognition.Sampled input, ScanOptions options) {
        try {
            read(List.of(input.withOnly(input.firstRows())), options, null, Messages.UNHEARD);
        } catch (Failure | UnreadableFile toldByTheRealReading) {
            // A few rows may also have faults that the whole file has not.
        }
    }

    @Override
    public List<ScannedSplit.Report> scan(List<SplitTask> tasks) {
        tasks.forEach(task -> splits.put(task.id(), ScannedSplit.read(task)));
        return tasks.stream()
                .map(task -> requireNonNull(splits.get(task.id())).report())
                .toList();
    }

    @Override
    public Checks assemble(SeriesRules rules, List<LocationPartitioner.Sample> samples, long slots) {
        List<Fragment> fragments = new ArrayList<>();
        splits.values().forEach(split -> fragments.addAll(split.fragments()));
        locations.clear();
        Assembler assembler = new Assembler(rules, skipBadRows, NameCheck.MOST_NAMES, Set.of());
        for (Iterator<Assembler.Item> items = assembler.assemble(fragments); ; ) {
            Assembler.Item item = items.next();
            if (item.checks() != null) {
                return item.checks();
            }
            locations.add(requireNonNull(item.location()));
        }
    }
}
