package dev.epitrend.read.scan;

import dev.epitrend.read.cell.CellIndex;
import dev.epitrend.read.layout.RowFilter;
import dev.epitrend.tabular.Cells;
import java.util.Locale;
import java.util.Set;

/** Applies a {@link RowFilter} to the rows of a split, and notes which of its values occur. */
final class RowMatcher {
    private static final int MOST_REMEMBERED = 1 << 12;

    private final RowFilter filter;
    private final CellIndex<Boolean> verdicts;
    private final Set<String> met;

    RowMatcher(RowFilter filter, Set<String> met) {
        this.filter = filter;
        this.verdicts = new CellIndex<>(filter.column());
        this.met = met;
    }

    boolean keeps(Cells row) {
        Boolean verdict = verdicts.get(row);
        if (verdict == null) {
            String cell = row.text(filter.column());
            verdict = filter.keeps(cell);
            if (verdict == filter.keep()) {
                met.add(filter.builtIn() ? cell.toLowerCase(Locale.ROOT) : cell);
            }
            if (verdicts.size() < MOST_REMEMBERED) {
                verdicts.put(row, verdict);
            }
        }
        return verdict;
    }
}
