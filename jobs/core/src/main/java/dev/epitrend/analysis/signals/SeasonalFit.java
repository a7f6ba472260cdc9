package dev.epitrend.analysis.signals;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A weighted quasi-Poisson fit of log(mean) = log(exposure) + level of the season + slope × time. For a given slope, each level is the one
 * at which the season's means add up to its counts. That leaves one equation, for the slope, and no matrix.
 */
final class SeasonalFit {
    private static final int MOST_STEPS = 40;
    private static final double SETTLED = 1e-10;
    /** In a week. Longer steps of Newton's method can overshoot. */
    private static final double LONGEST_STEP = 0.02;

    private final Baseline baseline;
    private final double[] weights;
    private final boolean trend;

    /** Each week's exposure × exp(slope × time). */
    private final double[] curve;

    private final double[] countSums = new double[Baseline.SEASONS];
    private final double[] levels = new double[Baseline.SEASONS];
    private final double[] meanTimes = new double[Baseline.SEASONS];
    private double information;
    private double dispersion;

    private SeasonalFit(Baseline baseline, double[] weights, boolean trend) {
        this.baseline = baseline;
        this.weights = weights;
        this.trend = trend;
        this.curve = new double[baseline.size];
        for (int i = 0; i < baseline.size; i++) {
            countSums[baseline.seasons[i]] += weights[i] * baseline.counts[i];
        }
    }

    /** Null if it does not converge. */
    static @Nullable SeasonalFit of(Baseline baseline, double[] weights, boolean trend) {
        SeasonalFit fit = new SeasonalFit(baseline, weights, trend);
        double slope = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double change = fit.moveTo(slope) / fit.information;
            if (!trend || Math.abs(change) < SETTLED) {
                fit.findDispersion();
                return fit;
            }
            if (Double.isNaN(change)) {
                break;
            }
            slope += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, change));
        }
        return null;
    }

    /** Sets the levels for the slope, and returns the likelihood's derivative there. */
    private double moveTo(double slope) {
        double[] sums = new double[Baseline.SEASONS];
        Arrays.fill(meanTimes, 0);
        double ratio = Math.exp(-slope);
        double power = 1;
        for (int i = baseline.size - 1, time = 0; i >= 0; i--) {
            for (; time > baseline.times[i]; time--) {
                power *= ratio;
            }
            curve[i] = power * baseline.exposures[i];
            sums[baseline.seasons[i]] += weights[i] * curve[i];
            meanTimes[baseline.seasons[i]] += weights[i] * curve[i] * time;
        }
        for (int season = 0; season < Baseline.SEASONS; season++) {
            levels[season] = countSums[season] / sums[season];
            meanTimes[season] /= sums[season];
        }
        double score = 0;
        information = 0;
        for (int i = 0; i < baseline.size; i++) {
            double distance = baseline.times[i] - meanTimes[baseline.seasons[i]];
            score += weights[i] * baseline.counts[i] * distance;
            information += weights[i] * mean(i) * distance * distance;
        }
        return score;
    }

    /** Pearson's statistic over its degrees of freedom, and at least 1. */
    private void findDispersion() {
        double pearson = 0;
        for (int i = 0; i < baseline.size; i++) {
            double residual = baseline.counts[i] - mean(i);
            pearson += residual == 0 ? 0 : weights[i] * residual * residual / mean(i);
        }
        int parameters = trend ? 1 : 0;
        for (double level : levels) {
            parameters += Double.isNaN(level) ? 0 : 1;
        }
        dispersion = Math.max(1, pearson / (baseline.size - parameters));
    }

    double mean(int i) {
        return levels[baseline.seasons[i]] * curve[i];
    }

    /** The diagonal of the hat matrix. */
    double leverage(int i) {
        int season = baseline.seasons[i];
        double distance = baseline.times[i] - meanTimes[season];
        return weights[i] * mean(i) * (1 / countSums[season] + (trend ? distance * distance / information : 0));
    }

    double dispersion() {
        return dispersion;
    }

    /** The mean of the week that is judged; NaN if its season was never reported. */
    double expected() {
        return levels[0];
    }
}
