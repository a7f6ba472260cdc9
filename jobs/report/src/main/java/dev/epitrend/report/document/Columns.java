package dev.epitrend.report.document;

import dev.epitrend.report.text.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Builds a table column by column. A column in which no row has anything to say is left out. */
final class Columns<T> {
    /** A table is not cut short for the sake of fewer rows than this. */
    private static final int FEWEST_CUT = 4;

    private final Catalogue text;
    private final List<T> rows;
    private final List<DocumentTable.Column> columns = new ArrayList<>();
    private final List<List<TableCell>> cells = new ArrayList<>();
    private Predicate<T> isSum = row -> false;
    private List<DocumentTable.Key> keys = List.of();

    Columns(Catalogue text, List<T> rows) {
        this.text = text;
        this.rows = rows;
    }

    Columns<T> add(String heading, DocumentTable.Kind kind, Function<T, TableCell> cell) {
        List<TableCell> column = rows.stream().map(cell).toList();
        if (columns.isEmpty()
                || column.stream()
                        .anyMatch(
                                each -> !each.text().isEmpty() || !each.detail().isEmpty())) {
            // What qualifies every figure of a column is said once, in its heading.
            String detail = column.isEmpty() ? "" : column.get(0).detail();
            boolean shared = kind == DocumentTable.Kind.NUMBER
                    && !detail.isEmpty()
                    && column.stream().allMatch(each -> each.detail().equals(detail));
            columns.add(new DocumentTable.Column(
                    shared ? text.say("heading.qualified", "heading", heading, "detail", detail) : heading, kind));
            cells.add(shared ? column.stream().map(each -> each.withDetail("")).toList() : column);
        }
        return this;
    }

    Columns<T> number(String heading, Function<T, TableCell> cell) {
        return add(heading, DocumentTable.Kind.NUMBER, cell);
    }

    Columns<T> word(String heading, Function<T, TableCell> cell) {
        return add(heading, DocumentTable.Kind.WORD, cell);
    }

    Columns<T> sums(Predicate<T> test) {
        isSum = test;
        return this;
    }

    Columns<T> keys(List<DocumentTable.Key> all) {
        keys = all;
        return this;
    }

    /** About so many rows are printed. */
    DocumentTable table(String title, int printed, String note) {
        return new DocumentTable(
                title,
                columns,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new DocumentTable.Row(
                                cells.stream().map(column -> column.get(i)).toList(), isSum.test(rows.get(i))))
                        .toList(),
                rows.size() < printed + FEWEST_CUT
                        ? null
                        : new DocumentTable.Cut(
                                printed,
                                text.say("table.more", "n", rows.size() - printed),
                                text.say("table.cut", "n", printed, "all", rows.size())),
                keys,
                note);
    }
}
