package dev.epitrend.job;

import dev.epitrend.series.Days;
import dev.epitrend.store.StoredRow;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the newest of a table's rows. Within a day the first rows count for more, since they are the top of a ranking. */
final class NewestRows {
    private record Kept(int day, long position, StoredRow row) {}

    private final PriorityQueue<Kept> kept =
            new PriorityQueue<>(Comparator.comparingInt(Kept::day).thenComparingLong(one -> -one.position));
    private final int most;
    private long seen;

    NewestRows(int most) {
        this.most = most;
    }

    void add(StoredRow row) {
        kept.add(new Kept(row.table().time().isEmpty() ? 0 : Days.of(row.date()), seen++, row));
        if (kept.size() > most) {
            kept.remove();
        }
    }

    /** In the table's order. */
    List<StoredRow> kept() {
        return kept.stream()
                .sorted(Comparator.comparingLong(Kept::position))
                .map(Kept::row)
                .toList();
    }

    /** As {@link #kept}, without the oldest day if that has lost rows and is not the only one. */
    List<StoredRow> keptWholeDays() {
        int oldest = kept.isEmpty() ? 0 : kept.element().day;
        boolean cut = seen > most && kept.stream().anyMatch(one -> one.day > oldest);
        return kept().stream()
                .filter(row -> !cut || Days.of(row.date()) > oldest)
                .toList();
    }

    long seen() {
        return seen;
    }
}
