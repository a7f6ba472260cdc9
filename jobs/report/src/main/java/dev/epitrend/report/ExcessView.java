package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.epitrend.series.Period;
import dev.epitrend.store.StoredRow;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What excess says of one series. The lists are comma-separated, with an entry for each period up to the last.
 *
 * @param margins how far the 95% interval reaches to either side; empty where it is that of the period before
 * @param amount the excess of the last period, and then that in whole percents
 */
record ExcessView(
        int last,
        String expected,
        String margins,
        @Nullable Double amount,
        @Nullable Long percent,
        boolean above,
        boolean below,
        List<Year> years) {
    private static final int DIGITS = 4;

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Year(
            long year,
            long periods,
            long value,
            long expected,
            long excess,
            long low,
            long high,
            @Nullable Double percent,
            String baseline) {}

    /** From at most so many periods. */
    static ExcessView of(List<StoredRow> rows, Period period, int most) {
        StoredRow now = rows.get(rows.size() - 1);
        int last = period.slot(now.day("period_start"));
        StringBuilder expected = new StringBuilder();
        StringBuilder margins = new StringBuilder();
        String margin = "";
        int previous = 0;
        for (StoredRow row : rows) {
            int slot = period.slot(row.day("period_start"));
            if (slot > last - most) {
                String commas = ",".repeat(expected.isEmpty() ? 0 : slot - previous);
                String own = Figures.text(row.number("expected_high") - row.number("expected"), DIGITS);
                expected.append(commas).append(Figures.text(row.number("expected"), DIGITS));
                margins.append(commas).append(own.equals(margin) ? "" : own);
                margin = own;
                previous = slot;
            }
        }
        double reach = now.number("expected_high") - now.number("expected");
        return new ExcessView(
                period.start(last),
                expected.toString(),
                margins.toString(),
                Figures.rounded(now.number("excess"), DIGITS),
                Figures.percent(now.number("p_score")),
                now.number("excess") > reach,
                -now.number("excess") > reach,
                List.of());
    }

    ExcessView withYears(List<StoredRow> rows) {
        return new ExcessView(
                last,
                expected,
                margins,
                amount,
                percent,
                above,
                below,
                rows.stream()
                        .map(row -> {
                            ToLongFunction<String> whole = column -> Math.round(row.number(column));
                            return new Year(
                                    whole.applyAsLong("year"),
                                    whole.applyAsLong("periods"),
                                    whole.applyAsLong("value"),
                                    whole.applyAsLong("expected"),
                                    whole.applyAsLong("excess"),
                                    whole.applyAsLong("excess_low"),
                                    whole.applyAsLong("excess_high"),
                                    Figures.rounded(row.number("p_score"), 3),
                                    row.text("baseline_years"));
                        })
                        .toList());
    }
}
