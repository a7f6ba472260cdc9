package dev.epitrend.analysis;

import dev.epitrend.series.Values;
import java.math.BigInteger;

/**
 * Walks a series day by day, with no object per day. The window is the day and those before it, and is shorter at the
 * start of the series. NaN stands for "no value".
 */
public final class MovingWindow {
    /** The longest window; with it, sums below {@link #SMALL_SUM} cannot overflow in {@link #percentIncrease}. */
    public static final int LONGEST = 3660;

    private static final long SMALL_SUM = 1L << 42;

    private final Values series;
    private final int size;
    private int day;
    private long sum;
    private int length;
    private int reported;
    private long previousSum;
    private int previousLength;
    private int previousReported;

    /** Stands before the first day. */
    public MovingWindow(Values series, int size) {
        this.series = series;
        this.size = size;
        this.day = series.first() - 1;
    }

    public boolean advance() {
        if (day >= series.last()) {
            return false;
        }
        previousSum = sum;
        previousLength = length;
        previousReported = reported;
        day++;
        sum += series.count(day);
        reported += series.isReported(day) ? 1 : 0;
        if (length < size) {
            length++;
        } else {
            sum -= series.count(day - size);
            reported -= series.isReported(day - size) ? 1 : 0;
        }
        return true;
    }

    public int day() {
        return day;
    }

    public int daysReported() {
        return reported;
    }

    /** The window's sum over its length; none if no day in it is reported. */
    public double average() {
        return reported == 0 ? Double.NaN : Ratio.of(sum, length);
    }

    /** The average's change from the day before; none if either is missing or the earlier is not above 0. */
    public double percentIncrease() {
        if (reported == 0 || previousReported == 0 || previousSum <= 0) {
            return Double.NaN;
        }
        if (Math.abs(sum) < SMALL_SUM && previousSum < SMALL_SUM) {
            return Ratio.of(100 * (sum * previousLength - previousSum * length), previousSum * length);
        }
        BigInteger now = BigInteger.valueOf(sum).multiply(BigInteger.valueOf(previousLength));
        BigInteger before = BigInteger.valueOf(previousSum).multiply(BigInteger.valueOf(length));
        return Ratio.of(now.subtract(before).multiply(BigInteger.valueOf(100)), before);
    }

    public boolean risesFromZero() {
        return previousReported > 0 && previousSum == 0 && sum > 0;
    }
}
