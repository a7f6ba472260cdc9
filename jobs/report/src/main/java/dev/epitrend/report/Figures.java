package dev.epitrend.report;

import dev.epitrend.series.SeriesKey;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Cells as the page needs them. */
final class Figures {
    private Figures() {}

    /** Null for an empty cell. Whole numbers stay exact, and others keep so many digits. */
    static @Nullable Double rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return null;
        }
        return Math.abs(value) >= Math.pow(10, digits - 1)
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** For lists that are sent as comma-separated text, which is half the size of JSON's arrays. */
    static String text(double value, int digits) {
        if (value == Math.rint(value) && Math.abs(value) < Math.pow(10, digits)) {
            return Long.toString((long) value);
        }
        Double rounded = rounded(value, digits);
        return rounded == null
                ? ""
                : BigDecimal.valueOf(rounded).stripTrailingZeros().toPlainString();
    }

    /** As the summary rounds it. */
    static @Nullable Long percent(double value) {
        return Double.isFinite(value) ? Math.round(value) : null;
    }

    /** Passes on each series' rows together. The table has them so already. */
    static void forEachSeries(StoredTable table, BiConsumer<SeriesKey, List<StoredRow>> action) {
        List<StoredRow> rows = new ArrayList<>();
        table.forEach(row -> {
            if (!rows.isEmpty() && !rows.get(0).key().equals(row.key())) {
                action.accept(rows.get(0).key(), rows);
                rows.clear();
            }
            rows.add(row);
        });
        if (!rows.isEmpty()) {
            action.accept(rows.get(0).key(), rows);
        }
    }
}
