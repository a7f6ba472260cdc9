package dev.epitrend.analysis;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;

/**
 * The daily counts of one week, as far as the series covers it.
 *
 * @param stddev the sample deviation; NaN for a single day
 */
public record Week(int start, int days, double mean, double stddev, long min, long max) implements Serializable {
    public static List<Week> of(Values series, DayOfWeek firstDayOfWeek) {
        List<Week> weeks = new ArrayList<>();
        for (int day = series.first(); day <= series.last(); ) {
            int start = Days.weekStart(day, firstDayOfWeek);
            int end = Math.min(start + Days.WEEK - 1, series.last());
            weeks.add(describe(series, start, new DayRange(day, end)));
            day = end + 1;
        }
        return weeks;
    }

    private static Week describe(Values series, int start, DayRange days) {
        long sum = 0;
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        ExactSum squares = new ExactSum();
        for (int day = days.first(); day <= days.last(); day++) {
            long count = series.count(day);
            sum += count;
            squares.addProduct(count, count);
            min = Math.min(min, count);
            max = Math.max(max, count);
        }
        int n = days.length();
        BigInteger spread = squares.value()
                .multiply(BigInteger.valueOf(n))
                .subtract(BigInteger.valueOf(sum).pow(2));
        double stddev = n < 2 ? Double.NaN : Math.sqrt(Ratio.of(spread, BigInteger.valueOf(n * (n - 1L))));
        return new Week(start, n, Ratio.of(sum, n), stddev, min, max);
    }
}
