package dev.epitrend.read.input;

import dev.epitrend.platform.text.Names;
import dev.epitrend.read.layout.KnownLayout;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.RowFilter;
import dev.epitrend.series.Counting;
import dev.epitrend.tabular.Cells;
import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.Limits;
import dev.epitrend.tabular.RowReader;
import dev.epitrend.tabular.UnreadableFile;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For layouts in which a column says what each row measures: one measure is read at a time, and its name gives the kind. */
final class Measures {

    /** The file holds measures of which none was chosen. */
    static final class Several extends Exception {
        final transient Recognition.WhichMeasure choice;

        Several(Recognition.WhichMeasure choice) {
            this.choice = choice;
        }
    }

    private Measures() {}

    static InputFile settle(InputFile file) throws IOException, Several {
        if (!(file.source() instanceof KnownLayout known)
                || known.measureColumn().isEmpty()
                || !file.layout().meaning().published()) {
            return file;
        }
        String header = known.measureColumn().get();
        int column = new Header(file.header().names(), 0).required(header);
        SortedMap<String, Counting> measures = new TreeMap<>(Names::compare);
        distinct(file, column).forEach(measure -> measures.put(measure, known.countingOf(measure)));
        Set<Counting> kinds = Set.copyOf(measures.values());
        boolean keptApart = file.layout().keys().strata().contains(column);
        if (kinds.size() > 1 || (measures.size() > 1 && !keptApart)) {
            throw new Several(new Recognition.WhichMeasure(header, measures));
        }
        if (kinds.contains(Counting.RATES) && file.layout().meaning().merging() == Merging.SUM) {
            throw new UnreadableFile(
                    measures.firstKey() + " is a rate, and rates do not add up; use --by or --where in place of --sum");
        }
        return measures.isEmpty()
                ? file
                : file.with(
                        file.rows(),
                        file.layout()
                                .measuring(
                                        keptApart ? "value" : measures.firstKey(),
                                        kinds.iterator().next()));
    }

    /** Reads the whole file, since a measure may appear only near its end. These publishers' files are small. */
    private static Set<String> distinct(InputFile file, int column) throws IOException {
        Set<String> measures = new HashSet<>();
        try (RowReader reader = file.rows()
                .only(Stream.concat(
                                Stream.of(column),
                                file.layout().filters().stream().map(RowFilter::column))
                        .collect(Collectors.toSet()))
                .openDistinct(file.header().nextRow())) {
            for (Cells row = new Cells(); measures.size() <= Limits.STRATA && reader.next(row); ) {
                if (row.count() == file.rowWidth()
                        && isKept(file, file.header().complete(row, new Cells()))
                        && !row.text(column).isEmpty()) {
                    measures.add(row.text(column));
                }
            }
        }
        return measures;
    }

    private static boolean isKept(InputFile file, Cells row) {
        for (RowFilter filter : file.layout().filters()) {
            if (!filter.keeps(row.text(filter.column()))) {
                return false;
            }
        }
        return true;
    }
}
