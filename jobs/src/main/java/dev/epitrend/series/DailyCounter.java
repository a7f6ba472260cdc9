package dev.epitrend.series;

import java.util.ArrayList;
import java.util.List;

/** Turns one location's reports, given in date order, into daily counts. */
public final class DailyCounter {
    private final int firstDay;
    private final long[] counts;
    private final CorrectionPolicy policy;
    private final List<Correction> corrections = new ArrayList<>();
    private long total;
    private long highestTotal;

    public DailyCounter(DayRange days, CorrectionPolicy policy) {
        this.firstDay = days.first();
        this.counts = DailySeries.unreported(days.length());
        this.policy = policy;
    }

    public void runningTotal(int day, long value) {
        newCount(day, value - total);
    }

    public void newCount(int day, long value) {
        counts[day - firstDay] = corrected(day, value);
    }

    /** Spreads a count n over the week that ends on the day: day i gets floor((n + i) / 7), which adds up to n. */
    public void weeklyCount(int lastDay, long value) {
        long count = corrected(lastDay, value);
        int start = lastDay - (Days.WEEK - 1) - firstDay;
        for (int i = 0; i < Days.WEEK; i++) {
            counts[start + i] = Math.floorDiv(count + i, Days.WEEK);
        }
    }

    private long corrected(int day, long change) {
        if (change < 0) {
            corrections.add(new Correction(day, change));
        }
        total += change;
        long aboveHighest = Math.max(0, total - highestTotal);
        highestTotal += aboveHighest;
        return switch (policy) {
            case HOLD -> aboveHighest;
            case KEEP -> change;
            case ZERO -> Math.max(0, change);
        };
    }

    public DailySeries series() {
        return new DailySeries(firstDay, counts);
    }

    public List<Correction> corrections() {
        return corrections;
    }
}
