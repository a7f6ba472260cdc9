package dev.epitrend.report;

import dev.epitrend.storage.Address;
import dev.epitrend.table.StoredRow;
import dev.epitrend.table.StoredTable;
import dev.epitrend.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the page's scripts are given.
 *
 * @param tables the small tables, by name
 */
record ReportData(Provenance provenance, Curves curves, Map<String, Excerpt> tables) {
    private static final int MOST_ROWS = 6000;
    private static final int CORRECTIONS_SHOWN = 200;
    private static final int RANKS_KEPT = 200;

    /** Some or all of a table's rows, each cell as text. */
    record Excerpt(List<String> columns, List<List<String>> rows, long rowsInTable) {}

    static ReportData of(Address folder) {
        Map<String, Excerpt> tables = new TreeMap<>();
        Curves curves = new Curves(List.of(), List.of(), 0);
        for (StoredTable stored : StoredTable.in(folder)) {
            Table table = stored.table();
            switch (table) {
                case MOVING_AVERAGE -> curves = Curves.of(stored);
                case CORRECTIONS ->
                    tables.put(
                            table.tableName(),
                            excerpt(stored, CORRECTIONS_SHOWN, row -> Math.abs(row.number("change"))));
                case TOP_GROWTH ->
                    tables.put(
                            table.tableName(),
                            excerpt(stored, RANKS_KEPT, row -> row.day("date") - row.number("rank") / 1e6));
                case SKIPPED_ROWS, REJECTED -> tables.put(table.tableName(), excerpt(stored, 0, row -> 0));
                default -> tables.put(table.tableName(), excerpt(stored, MOST_ROWS, ReportData::recency));
            }
        }
        return new ReportData(Provenance.of(folder), curves, tables);
    }

    private static double recency(StoredRow row) {
        String time = row.text(Stream.of("week_start", "month", "date")
                .filter(row.columns()::contains)
                .findFirst()
                .orElseThrow());
        return Double.parseDouble("0" + time.replaceAll("\\D", ""));
    }

    private record Kept(double weight, long position, List<String> cells) {}

    /** The rows of the greatest weight, in the table's order. */
    private static Excerpt excerpt(StoredTable stored, int most, ToDoubleFunction<StoredRow> weight) {
        PriorityQueue<Kept> kept = new PriorityQueue<>(Comparator.comparingDouble(Kept::weight));
        AtomicLong rows = new AtomicLong();
        List<String> columns = stored.table().header();
        stored.forEach(row -> {
            kept.add(new Kept(
                    weight.applyAsDouble(row),
                    rows.incrementAndGet(),
                    columns.stream().map(row::text).toList()));
            if (kept.size() > most) {
                kept.remove();
            }
        });
        return new Excerpt(
                columns,
                kept.stream()
                        .sorted(Comparator.comparingLong(Kept::position))
                        .map(Kept::cells)
                        .toList(),
                rows.get());
    }
}
