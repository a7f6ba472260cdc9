package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The Moving Epidemic Method (Vega and others, Influenza and Other Respiratory Viruses 7, 2013, and 9, 2015). */
final class MovingEpidemic {
    /** In percent of a season's sum: an epidemic is lengthened while one more week adds this much. */
    private static final double LEAST_GAIN = 2.8;

    private static final int POOLED = 30;
    private static final int LEAST_POOLED = 2;
    private static final double EPIDEMIC = Quantiles.normalAt(0.95);
    private static final double MEDIUM = Quantiles.normalAt(0.4);
    private static final double HIGH = Quantiles.normalAt(0.9);
    private static final double VERY_HIGH = Quantiles.normalAt(0.975);
    /** A Gaussian kernel of deviation 1, as far as it adds anything to a double. */
    private static final double[] KERNEL = IntStream.rangeClosed(0, 9)
            .mapToDouble(away -> Math.exp(-away * away / 2.0))
            .toArray();

    private MovingEpidemic() {}

    /** Each season has a value above 0, and NaN for the unreported weeks at its ends. None if a pool is too small. */
    static Optional<Thresholds> thresholds(List<double[]> seasons) {
        int taken = (int) Math.rint((double) POOLED / seasons.size());
        DoubleStream.Builder before = DoubleStream.builder();
        DoubleStream.Builder within = DoubleStream.builder();
        for (double[] season : seasons) {
            double[] weeks = season.clone();
            Arrays.setAll(weeks, at -> Double.isNaN(season[at]) ? 0 : season[at]);
            int length = epidemicLength(weeks);
            int start = largestWindow(weeks, length);
            addLargest(Arrays.copyOfRange(season, 0, start), taken, before);
            addLargest(Arrays.copyOfRange(season, start, start + length), taken, within);
        }
        double[] quiet = before.build().toArray();
        double[] peaks = within.build().toArray();
        if (Math.min(quiet.length, peaks.length) < LEAST_POOLED) {
            return Optional.empty();
        }
        int shift = StatUtils.min(peaks) == 0 ? 1 : 0;
        Arrays.setAll(peaks, at -> Math.log(peaks[at] + shift));
        return Optional.of(new Thresholds(
                limit(quiet, EPIDEMIC),
                Math.exp(limit(peaks, MEDIUM)) - shift,
                Math.exp(limit(peaks, HIGH)) - shift,
                Math.exp(limit(peaks, VERY_HIGH)) - shift));
    }

    private static double limit(double[] pool, double deviations) {
        return StatUtils.mean(pool) + deviations * Math.sqrt(StatUtils.variance(pool));
    }

    private static void addLargest(double[] values, int most, DoubleStream.Builder pool) {
        Arrays.sort(values);
        for (int at = values.length - 1, taken = 0; at >= 0 && taken < most; at--) {
            if (!Double.isNaN(values[at])) {
                pool.add(values[at]);
                taken++;
            }
        }
    }

    static int epidemicLength(double[] weeks) {
        double[] largest = new double[weeks.length + 1];
        for (int start = 0; start < weeks.length; start++) {
            double sum = 0;
            for (int length = 1; start + length <= weeks.length; length++) {
                sum += weeks[start + length - 1];
                largest[length] = sum > largest[length] ? sum : largest[length];
            }
        }
        double leastGain = LEAST_GAIN * largest[weeks.length] / 100;
        double shorter = smoothed(largest, 0);
        for (int length = 1; length <= weeks.length; length++) {
            double longer = smoothed(largest, length);
            if (longer - shorter < leastGain) {
                return Math.max(1, length - 1);
            }
            shorter = longer;
        }
        return weeks.length;
    }

    /** A local linear regression, read at that point. */
    private static double smoothed(double[] curve, int at) {
        double weights = 0;
        double distances = 0;
        double squares = 0;
        double values = 0;
        double products = 0;
        for (int i = Math.max(0, at - KERNEL.length + 1); i < Math.min(curve.length, at + KERNEL.length); i++) {
            double weight = KERNEL[Math.abs(i - at)];
            weights += weight;
            distances += weight * (i - at);
            squares += weight * (i - at) * (i - at);
            values += weight * curve[i];
            products += weight * (i - at) * curve[i];
        }
        return Math.max(0, (squares * values - distances * products) / (weights * squares - distances * distances));
    }

    /** The earliest, if several are equal. */
    private static int largestWindow(double[] weeks, int length) {
        int best = 0;
        double largest = -1;
        for (int start = 0; start + length <= weeks.length; start++) {
            double sum = 0;
            for (int at = start; at < start + length; at++) {
                sum += weeks[at];
            }
            best = sum > largest ? start : best;
            largest = Math.max(largest, sum);
        }
        return best;
    }
}
