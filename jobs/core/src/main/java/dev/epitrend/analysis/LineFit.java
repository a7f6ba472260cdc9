package dev.epitrend.analysis;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Values;
import java.math.BigInteger;

/** The least-squares line through daily counts, in exact arithmetic. It needs two days. */
public final class LineFit {
    private final int origin;
    private final ExactSum sumXy = new ExactSum();
    private long points;
    private long sumX;
    private long sumXx;
    private long sumY;

    private LineFit(int origin) {
        this.origin = origin;
    }

    /** Through every day of the range that the series covers, an unreported day counting 0. */
    public static LineFit ofAllDays(Values series, DayRange range) {
        return of(series, range, false);
    }

    public static LineFit ofReportedDays(Values series, DayRange range) {
        return of(series, range, true);
    }

    private static LineFit of(Values series, DayRange range, boolean reportedOnly) {
        DayRange days = series.days().intersect(range);
        LineFit fit = new LineFit(days.first());
        for (int day = days.first(); day <= days.last(); day++) {
            if (!reportedOnly || series.isReported(day)) {
                fit.add(day - days.first(), series.count(day));
            }
        }
        return fit;
    }

    private void add(long x, long y) {
        points++;
        sumX += x;
        sumXx += x * x;
        sumY += y;
        sumXy.addProduct(x, y);
    }

    public long points() {
        return points;
    }

    /** (nΣxy − ΣxΣy) / (nΣx² − (Σx)²). */
    public double slope() {
        return Ratio.of(rise(), run());
    }

    /** The mean of y, plus the slope times the day's distance from the mean of x, over one denominator. */
    public double valueAt(int day) {
        BigInteger distance = big(points * (day - origin) - sumX);
        return Ratio.of(
                big(sumY).multiply(run()).add(rise().multiply(distance)),
                big(points).multiply(run()));
    }

    private BigInteger rise() {
        return big(points).multiply(sumXy.value()).subtract(big(sumX).multiply(big(sumY)));
    }

    private BigInteger run() {
        return big(points).multiply(big(sumXx)).subtract(big(sumX).pow(2));
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
