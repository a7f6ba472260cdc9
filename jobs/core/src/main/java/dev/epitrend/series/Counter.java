package dev.epitrend.series;

import java.util.ArrayList;
import java.util.List;

/** Turns one series' reports, given in date order, into counts, and keeps the corrections that it meets. */
public final class Counter {
    private final CorrectionPolicy policy;
    private final List<Correction> corrections = new ArrayList<>();
    private long total;
    private long highestTotal;
    private long added;
    private long hiddenRises;

    public Counter(CorrectionPolicy policy) {
        this.policy = policy;
    }

    public long runningTotal(int day, long value) {
        return newCount(day, value - total);
    }

    public long newCount(int day, long change) {
        if (change < 0) {
            corrections.add(new Correction(day, change, ""));
        }
        total += change;
        long aboveHighest = Math.max(0, total - highestTotal);
        highestTotal += aboveHighest;
        long count = switch (policy) {
            case HOLD -> aboveHighest;
            case KEEP -> change;
            case ZERO -> Math.max(0, change);
        };
        added += count - change;
        hiddenRises += change > 0 ? change - count : 0;
        return count;
    }

    /** The next total counts from 0. */
    public void restart() {
        total = 0;
        highestTotal = 0;
    }

    /** By how much the counts exceed the file's own changes. */
    public long added() {
        return added;
    }

    /** The rises that counted as 0 while a total recovered. */
    public long hiddenRises() {
        return hiddenRises;
    }

    public List<Correction> corrections() {
        return corrections;
    }
}
