package dev.epitrend.analysis;

import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The growth of four consecutive periods: a quasi-Poisson fit of log(mean) = a + b x (McCullagh and Nelder, Generalized
 * Linear Models, 1989), with Student's t on 2 degrees of freedom for its uncertainty.
 *
 * @param rate b, the growth of the logarithm in one period
 * @param error the standard error of b
 */
public record RecentGrowth(double rate, double error) implements Serializable {
    public static final int PERIODS = 4;

    private static final double LEAST_COUNT = 10;
    private static final int DEGREES_OF_FREEDOM = 2;
    private static final int MOST_STEPS = 1000;

    /** No two counts differ by such a logarithm. */
    private static final double STEEPEST = 100;

    /** The 90% point of t, which bounds an 80% interval. */
    private static final double T_90 = 0.8 * Math.sqrt(2 / (1 - 0.8 * 0.8));

    /** By the probability of a rise, with the cuts of CDC's epidemic trends. */
    public enum Direction {
        RISING("rising"),
        LIKELY_RISING("likely rising"),
        STEADY("steady"),
        LIKELY_FALLING("likely falling"),
        FALLING("falling");

        private final String label;

        Direction(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public static @Nullable Direction labelled(String label) {
            return Arrays.stream(values())
                    .filter(direction -> direction.label.equals(label))
                    .findFirst()
                    .orElse(null);
        }

        public boolean rises() {
            return compareTo(STEADY) < 0;
        }

        /** The less sure of two that go the same way; otherwise null. */
        @Nullable
        Direction sharedWith(Direction other) {
            int away = compareTo(STEADY);
            int otherAway = other.compareTo(STEADY);
            return Integer.signum(away) != Integer.signum(otherAway)
                    ? null
                    : Math.abs(away) <= Math.abs(otherAway) ? this : other;
        }
    }

    /** Of the four values that end at the index. Null unless all are reported, none is below 0, two are above, and counts add up to 10. */
    public static @Nullable RecentGrowth of(double[] values, int last, Kind kind) {
        int first = last - PERIODS + 1;
        double sum = 0;
        double moment = 0;
        int positive = 0;
        boolean flat = true;
        for (int x = 0; x < PERIODS; x++) {
            double value = first < 0 ? Double.NaN : values[first + x];
            if (Double.isNaN(value) || value < 0) {
                return null;
            }
            sum += value;
            moment += (x - 1.5) * value;
            positive += value > 0 ? 1 : 0;
            flat &= value == values[first];
        }
        if (positive < 2 || (kind == Kind.COUNTS && sum < LEAST_COUNT)) {
            return null;
        }
        // The fit has the data's sum and mean of x. Time is mirrored for a rise, so that the ratio is at most 1.
        boolean rising = !flat && moment > 0;
        double centre = flat ? 1.5 : 1.5 - Math.abs(moment) / sum;
        double ratio = ratio(centre);
        double mean = sum / (1 + ratio * (1 + ratio * (1 + ratio)));
        double pearson = 0;
        double information = 0;
        for (int x = 0; x < PERIODS; x++, mean *= ratio) {
            double residual = flat ? 0 : values[rising ? last - x : first + x] - mean;
            pearson += residual * residual / mean;
            information += mean * (x - centre) * (x - centre);
        }
        double dispersion = Math.max(pearson / DEGREES_OF_FREEDOM, kind == Kind.COUNTS ? 1 : 0);
        double error = Math.sqrt(dispersion / information);
        return Double.isFinite(error) && ratio > 0
                ? new RecentGrowth(rising ? -Math.log(ratio) : Math.log(ratio), error)
                : null;
    }

    /** As for counts, of numerators with the logarithm of each denominator as an offset. None of the four percentages may be missing. */
    public static @Nullable RecentGrowth ofShares(double[] numerators, double[] denominators) {
        double sum = Arrays.stream(numerators).sum();
        if (sum < LEAST_COUNT
                || Arrays.stream(numerators).filter(count -> count > 0).count() < 2) {
            return null;
        }
        double centre = centre(numerators, 0);
        boolean flat = IntStream.range(1, PERIODS)
                .allMatch(x -> numerators[x] * denominators[0] == numerators[0] * denominators[x]);
        double rate = flat
                ? 0
                : new BrentSolver(1e-15, 1e-15, 0)
                        .solve(MOST_STEPS, b -> centre(denominators, b) - centre, -STEEPEST, STEEPEST, 0);
        double[] weights = IntStream.range(0, PERIODS)
                .mapToDouble(x -> denominators[x] * Math.exp(rate * x))
                .toArray();
        double share = sum / Arrays.stream(weights).sum();
        double pearson = 0;
        double information = 0;
        for (int x = 0; x < PERIODS; x++) {
            double mean = share * weights[x];
            pearson += (numerators[x] - mean) * (numerators[x] - mean) / mean;
            information += mean * (x - centre) * (x - centre);
        }
        return new RecentGrowth(rate, Math.sqrt(Math.max(1, pearson / DEGREES_OF_FREEDOM) / information));
    }

    /** The mean of x, weighted by the counts once they have grown at that rate. */
    private static double centre(double[] counts, double rate) {
        double growth = Math.exp(rate);
        double sum = 0;
        double moment = 0;
        double factor = 1;
        for (int x = 0; x < PERIODS; x++, factor *= growth) {
            sum += counts[x] * factor;
            moment += x * counts[x] * factor;
        }
        return moment / sum;
    }

    /** The root q of the sum of (x - centre) q^x. That is convex, so Newton's steps from 1 fall towards the root. */
    private static double ratio(double centre) {
        double ratio = 1;
        while (true) {
            double value = -centre + ratio * (1 - centre + ratio * (2 - centre + ratio * (3 - centre)));
            double next = ratio - value / (1 - centre + ratio * (2 * (2 - centre) + ratio * 3 * (3 - centre)));
            if (Double.isNaN(next) || next >= ratio) {
                return ratio;
            }
            ratio = next;
        }
    }

    public double percent() {
        return 100 * Math.expm1(rate);
    }

    public double low() {
        return 100 * Math.expm1(rate - T_90 * error);
    }

    /** The largest number stands for a bound that is beyond all numbers. */
    public double high() {
        return Math.min(Double.MAX_VALUE, 100 * Math.expm1(rate + T_90 * error));
    }

    /** P(t &lt; b / s), which on 2 degrees of freedom is 1/2 + t / (2 sqrt(2 + t²)). */
    public double probabilityRising() {
        return rate == 0 ? 0.5 : 0.5 + rate / (2 * Math.sqrt(2 * error * error + rate * rate));
    }

    public Direction direction() {
        double probability = probabilityRising();
        if (probability > 0.75) {
            return probability > 0.9 ? Direction.RISING : Direction.LIKELY_RISING;
        }
        return probability >= 0.25
                ? Direction.STEADY
                : probability >= 0.1 ? Direction.LIKELY_FALLING : Direction.FALLING;
    }

    /** Negative for halving; NaN unless it is plainly rising or falling. */
    public double doublingDays(Period.Unit period) {
        return direction() == Direction.RISING || direction() == Direction.FALLING
                ? Math.log(2) / rate * period.days()
                : Double.NaN;
    }

    /** From the value before, when that is above 0.  */
    public static double percentChange(double[] values, int at) {
        return at > 0 && values[at - 1] > 0 ? 100 * (values[at] - values[at - 1]) / values[at - 1] : Double.NaN;
    }
}
