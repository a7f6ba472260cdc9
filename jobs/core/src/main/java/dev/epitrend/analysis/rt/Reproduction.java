package dev.epitrend.analysis.rt;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Cori's estimator. With a gamma prior of shape a and scale b, the number over a window has a gamma posterior of shape a +
 * the window's cases, and of rate 1 / b + the window's infectiousness: the earlier cases, weighted by the serial interval.
 */
public final class Reproduction implements Serializable {
    private static final int WINDOW = 7;
    private static final int LEAST_CASES = 12;
    /** A mean and a deviation of 5. */
    static final int PRIOR_SHAPE = 1;

    static final double PRIOR_RATE = 0.2;

    private final double[] weights;
    private final double meanInterval;

    /** Takes the posterior's mean and 95% interval for the week to a day. */
    @FunctionalInterface
    public interface Estimates {
        void accept(int day, double mean, double low, double high);
    }

    public Reproduction(SerialInterval interval) {
        this.weights = interval.weights();
        this.meanInterval = interval.mean();
    }

    /** How far back the cases lie that caused 99 in 100 of a day's. */
    public int daysOfInfectors() {
        int days = 0;
        for (double share = 0; days < weights.length && share < 0.99; days++) {
            share += weights[days];
        }
        return days;
    }

    /**
     * For each day whose window holds 12 cases, as do the days before it, once the series is longer than the mean interval:
     * until then most of the first cases have infected nobody. Negative and unreported days are 0, since their cases usually
     * follow within the week. A whole week without a report leaves out the days whose window, or the mean interval before
     * it, touches that week.
     */
    public void estimate(Values series, Estimates estimates) {
        estimate(series, series::isReported, estimates);
    }

    private void estimate(Values series, IntPredicate reported, Estimates estimates) {
        BitSet blind = restingOnSilence(series.days(), reported);
        long[] cases = new long[series.days().length()];
        double[] infectiousness = new double[cases.length];
        long before = 0;
        for (int at = 0; at < cases.length; at++) {
            cases[at] = Math.max(0, series.count(series.first() + at));
            for (int lag = Math.min(at, weights.length - 1); lag > 0; lag--) {
                infectiousness[at] += weights[lag] * (double) cases[at - lag];
            }
            before += at < WINDOW ? 0 : cases[at - WINDOW];
            if (before >= LEAST_CASES && at + 1 > meanInterval && !blind.get(at)) {
                long inWindow = 0;
                double rate = PRIOR_RATE;
                for (int day = at - WINDOW + 1; day <= at; day++) {
                    inWindow += cases[day];
                    rate += infectiousness[day];
                }
                long shape = PRIOR_SHAPE + inWindow;
                if (inWindow >= LEAST_CASES) {
                    estimates.accept(
                            series.first() + at,
                            (double) shape / rate,
                            GammaQuantiles.low(shape) / rate,
                            GammaQuantiles.high(shape) / rate);
                }
            }
        }
    }

    private BitSet restingOnSilence(DayRange days, IntPredicate reported) {
        BitSet blind = new BitSet();
        for (int at = 0, silent = 0; at < days.length(); at++) {
            silent = reported.test(days.first() + at) ? 0 : silent + 1;
            if (silent >= Days.WEEK) {
                blind.set(at - Days.WEEK + 1, at + WINDOW + (int) Math.ceil(meanInterval));
            }
        }
        return blind;
    }

    /** From weekly counts, whose days are reconstructed. */
    public void estimateFromWeeks(Values weeks, Estimates estimates) {
        estimate(
                DaysOfWeeks.of(weeks, weights),
                day -> weeks.isReported(weeks.period().slot(day)),
                estimates);
    }
}
