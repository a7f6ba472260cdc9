package dev.epitrend.report.document;

import dev.epitrend.report.chart.Shade;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table with all its rows. The first cell of a row names it.
 *
 * @param cut null if a printed page has room for all rows
 * @param keys what its colours mean, where its cells do not say
 */
public record DocumentTable(
        String title,
        List<Column> columns,
        List<Row> rows,
        @Nullable Cut cut,
        List<Key> keys,
        String note) implements Block {

    public record Column(String heading, Kind kind) {}

    public enum Kind {
        NAME,
        NUMBER,
        WORD,
        SENTENCE,
        /** One character, in a grid of many columns. */
        SIGN
    }

    /** A sum holds other rows. */
    public record Row(List<TableCell> cells, boolean sum) {}

    /**
     * Where a long table is cut short.
     *
     * @param rows how many a printed page shows
     * @param offer the words that lead to the others, where a layout can show them on request
     * @param notice the sentence that says that they are left out, where it cannot
     */
    public record Cut(int rows, String offer, String notice) {}

    public record Key(Shade shade, String label) {}

    /** The rows that a printed page shows. */
    public List<Row> firstRows() {
        return cut == null ? rows : rows.subList(0, cut.rows());
    }
}
