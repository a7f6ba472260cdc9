package dev.epitrend.job;

import dev.epitrend.table.Table;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A job's own section of the page, which shows some columns of one of its tables.
 *
 * @param explanation full sentences, for a reader who has neither the table nor the manual
 */
public record PageSection(String title, String explanation, Table table, Layout layout, List<Shown> columns) {
    public enum Layout {
        /** The rows of one date or month at a time, opening on the newest. */
        ROWS,
        /** A chart over time of each column of numbers. A column of text gives a chart for each of its values. */
        CHARTS
    }

    public record Shown(String column, String heading) {}

    /** The columns' names and their headings come in turn. */
    public static PageSection of(String title, String explanation, Table table, Layout layout, String... columns) {
        return new PageSection(
                title,
                explanation,
                table,
                layout,
                IntStream.range(0, columns.length / 2)
                        .mapToObj(i -> new Shown(columns[2 * i], columns[2 * i + 1]))
                        .toList());
    }
}
