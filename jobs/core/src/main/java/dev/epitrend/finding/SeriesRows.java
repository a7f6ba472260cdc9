package dev.epitrend.finding;

import dev.epitrend.series.Period;
import dev.epitrend.store.StoredRow;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One series' rows of a table that has one for each period. */
public final class SeriesRows {
    private final NavigableMap<Integer, StoredRow> bySlot = new TreeMap<>();

    /** The same rows from the newest period backwards, since a long history is looked up period by period. */
    private final List<@Nullable StoredRow> backwards = new ArrayList<>();

    private final int newest;

    /** At most so many periods up to the newest are kept. */
    SeriesRows(List<StoredRow> rows, Period period, int newest, int most) {
        this.newest = newest;
        for (int at = rows.size() - 1; at >= 0; at--) {
            int slot = period.slot(rows.get(at).day("period_start"));
            if (!bySlot.isEmpty() && slot <= bySlot.lastKey() - most) {
                break;
            }
            if (slot <= newest) {
                bySlot.put(slot, rows.get(at));
                while (backwards.size() <= newest - slot) {
                    backwards.add(null);
                }
                backwards.set(newest - slot, rows.get(at));
            }
        }
    }

    public NavigableMap<Integer, StoredRow> bySlot() {
        return bySlot;
    }

    public Optional<StoredRow> at(int slot) {
        return Optional.ofNullable(bySlot.get(slot));
    }

    /** NaN where there is no row or no value. */
    public double number(int slot, String column) {
        StoredRow row = slot <= newest && newest - slot < backwards.size() ? backwards.get(newest - slot) : null;
        return row == null ? Double.NaN : row.number(column);
    }

    /** One column, through one of the methods of {@link Disclosure}. */
    public ShownValues shown(String column, DoubleFunction<Shown> disclosure) {
        return shown(slot -> disclosure.apply(number(slot, column)));
    }

    ShownValues shown(IntFunction<Shown> figures) {
        return bySlot.isEmpty()
                ? new ShownValues(0, -1, figures)
                : new ShownValues(bySlot.firstKey(), bySlot.lastKey(), figures);
    }
}
