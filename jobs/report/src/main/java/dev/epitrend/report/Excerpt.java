package dev.epitrend.report;

import dev.epitrend.job.InputTables;
import dev.epitrend.series.Days;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** Some or all of a table's rows, each cell as text. */
record Excerpt(List<String> columns, List<List<String>> rows, long rowsInTable) {
    private static final int MOST_ROWS = 3000;
    private static final int FEW_ROWS = 200;

    private record Kept(double weight, long position, List<String> cells) {}

    /** The newest rows, in the table's order. */
    static Excerpt of(StoredTable stored, Predicate<StoredRow> shown, Room room) {
        Table table = stored.table();
        boolean few = table.time().isEmpty() || table.equals(InputTables.CORRECTIONS);
        int most = few ? FEW_ROWS : Math.max(FEW_ROWS, room.of(MOST_ROWS));
        PriorityQueue<Kept> kept = new PriorityQueue<>(Comparator.comparingDouble(Kept::weight));
        AtomicLong rows = new AtomicLong();
        List<String> columns = table.header();
        stored.forEach(row -> {
            if (shown.test(row)) {
                long position = rows.incrementAndGet();
                // Within a day the first rows count for more, since they are the top of a ranking.
                kept.add(new Kept(
                        table.time().isEmpty() ? (double) position : Days.of(row.date()) - (double) position / 1e10,
                        position,
                        columns.stream().map(row::text).toList()));
                if (kept.size() > most) {
                    kept.remove();
                }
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
