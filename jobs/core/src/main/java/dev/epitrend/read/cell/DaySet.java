package dev.epitrend.read.cell;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Distinct days. Its size is bounded by their span, not by the rows. */
public final class DaySet implements Serializable {
    /** Room for earlier days, so that a file whose dates fall seldom moves the bits. */
    private static final int MARGIN = 512;

    private static final int STEPS_COMPARED = 20;

    /** Fewer dates may share a weekday by chance. */
    private static final int LEAST_WEEKS = 5;

    private BitSet bits = new BitSet();

    /** The day of the first bit. It lies near the days, since the driver holds several sets for each file. */
    private int origin;

    public void add(int day) {
        if (day == WrittenDate.NONE) {
            return;
        }
        if (bits.isEmpty() || day < origin) {
            BitSet moved = new BitSet();
            stream().forEach(known -> moved.set(known - day + MARGIN));
            bits = moved;
            origin = day - MARGIN;
        }
        bits.set(day - origin);
    }

    public void addAll(DaySet other) {
        other.stream().forEach(this::add);
    }

    public int size() {
        return bits.cardinality();
    }

    public IntStream stream() {
        return bits.stream().map(bit -> bit + origin);
    }

    int span() {
        return bits.length() - bits.nextSetBit(0);
    }

    public DayRange range() {
        return bits.isEmpty() ? DayRange.NONE : new DayRange(bits.nextSetBit(0) + origin, bits.length() - 1 + origin);
    }

    /** The weekday on which at least 9 in 10 of the days fall. */
    public Optional<DayOfWeek> usualWeekday() {
        int[] counts = new int[Days.WEEK];
        for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
            counts[bit % Days.WEEK]++;
        }
        for (int bit = 0; bit < Days.WEEK; bit++) {
            if (counts[bit] > 0 && 10 * counts[bit] >= 9 * size()) {
                return Optional.of(Days.date(bit + origin).getDayOfWeek());
            }
        }
        return Optional.empty();
    }

    /**
     * For weekly dates that move to another weekday and stay there for three weeks or more: the last such move, from the last date on
     * the old weekday to the first on the new one.
     */
    public Optional<DayRange> lastChangeOfWeekday() {
        int[] days = stream().toArray();
        DayRange change = null;
        int lastOfRun = WrittenDate.NONE;
        int weeklySteps = 0;
        for (int i = 1; i < days.length; i++) {
            weeklySteps += (days[i] - days[i - 1]) % Days.WEEK == 0 ? 1 : 0;
            if (i > 1 && days[i] - days[i - 1] == Days.WEEK && days[i - 1] - days[i - 2] == Days.WEEK) {
                change = lastOfRun == WrittenDate.NONE || (days[i] - lastOfRun) % Days.WEEK == 0
                        ? change
                        : new DayRange(lastOfRun, days[i - 2]);
                lastOfRun = days[i];
            }
        }
        return Optional.ofNullable(4 * weeklySteps >= 3 * (days.length - 1) ? change : null);
    }

    /** Whether these days are plainly daily, weekly or monthly, and the others are not the same. */
    public boolean showsOtherPeriodThan(DaySet others) {
        return (isMonthly() != others.isMonthly() || !usualWeekday().equals(others.usualWeekday()))
                && (isMonthly()
                        || hasNeighbours(Period.DAY)
                        || (size() >= LEAST_WEEKS && usualWeekday().isPresent()));
    }

    /** Those that can be reached from a range in steps of at most so many days. */
    public DaySet near(DayRange range, int step) {
        int[] days = stream().toArray();
        int first = range.first();
        int last = range.last();
        for (int i = 0; i < days.length; i++) {
            int earlier = days[days.length - 1 - i];
            first = earlier >= first - step ? Math.min(first, earlier) : first;
            last = days[i] <= last + step ? Math.max(last, days[i]) : last;
        }
        DaySet near = new DaySet();
        stream().filter(new DayRange(first, last)::contains).forEach(near::add);
        return near;
    }

    /** Whether there are three or more days, all the first of a month or all the last. */
    public boolean isMonthly() {
        return size() >= 3
                && (stream().allMatch(day -> Days.date(day).getDayOfMonth() == 1)
                        || stream().allMatch(day -> Days.date(day + 1).getDayOfMonth() == 1));
    }

    public boolean hasNeighbours(Period period) {
        for (int bit = bits.nextSetBit(0), next; bit >= 0 && (next = bits.nextSetBit(bit + 1)) >= 0; bit = next) {
            if (period.slot(next + origin) - period.slot(bit + origin) == 1) {
                return true;
            }
        }
        return false;
    }

    /** The first two days that follow each other at more than this distance. */
    public Optional<DayRange> gapOver(int days) {
        for (int bit = bits.nextSetBit(0), next; bit >= 0 && (next = bits.nextSetBit(bit + 1)) >= 0; bit = next) {
            if (next - bit > days) {
                return Optional.of(new DayRange(bit + origin, next + origin));
            }
        }
        return Optional.empty();
    }

    /** The last day, without up to so many that follow a pause of over a week and of three times any of the steps before it. */
    public int endBeforeStragglers(int most) {
        int[] days =
                stream().skip(Math.max(0, size() - most - STEPS_COMPARED - 1)).toArray();
        int longest = 0;
        for (int i = 1; i < days.length; i++) {
            int step = days[i] - days[i - 1];
            if (i >= days.length - most && i > STEPS_COMPARED / 4 && step > Days.WEEK && step >= 3 * longest) {
                return days[i - 1];
            }
            longest = Math.max(longest, step);
        }
        return range().last();
    }

    /** The share of the steps between its days that are one day or one week. */
    double regularity() {
        int[] days = bits.stream().toArray();
        long regular = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .filter(step -> step == 1 || step == Days.WEEK)
                .count();
        return days.length < 2 ? 0 : regular / (days.length - 1.0);
    }
}
