package dev.epitrend.analysis.rt;

import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reconstructs daily counts from weekly ones (Nash and others, PLoS Computational Biology 19, 2023). In turn, it
 * estimates each week's reproduction number from the days so far, and spreads the week's count at the growth rate that
 * this number implies.
 */
final class DaysOfWeeks {
    /** The paper's default. The days hardly move after a few. */
    private static final int ROUNDS = 10;

    /** A daily growth rate beyond this would put a whole week on one day. */
    private static final double STEEPEST = 0.5;

    private static final int HALVINGS = 30;

    private DaysOfWeeks() {}

    /** Each week keeps its count. Negative ones are 0. An unreported one repeats the one before, so that it bends none that follow. */
    static Values of(Values weeks, double[] interval) {
        double[] days = new double[weeks.length() * Days.WEEK];
        double[] rates = new double[weeks.length()];
        double[] totals = weeks.toArray();
        for (int week = 0; week < totals.length; week++) {
            totals[week] = !Double.isNaN(totals[week]) ? Math.max(0, totals[week]) : week > 0 ? totals[week - 1] : 0;
        }
        for (int round = 0; round <= ROUNDS; round++) {
            for (int week = 0; week < rates.length; week++) {
                spread(totals[week], rates[week], days, week * Days.WEEK);
            }
            for (int week = 1; week < rates.length && round < ROUNDS; week++) {
                rates[week] = growthRate(number(days, week * Days.WEEK, interval), interval);
            }
            // The first week has no earlier cases to be explained by.
            Arrays.fill(rates, 0, Math.min(1, rates.length), rates.length > 1 ? rates[1] : 0);
        }
        long[] counts = new long[days.length];
        double sum = 0;
        for (int day = 0; day < days.length; day++) {
            counts[day] = Math.round(sum + days[day]) - Math.round(sum);
            sum += days[day];
        }
        return Values.ofDays(weeks.period().start(weeks.first()), counts);
    }

    private static void spread(double count, double rate, double[] days, int first) {
        double sum = IntStream.range(0, Days.WEEK)
                .mapToDouble(day -> Math.exp(rate * day))
                .sum();
        for (int day = 0; day < Days.WEEK; day++) {
            days[first + day] = count * Math.exp(rate * day) / sum;
        }
    }

    private static double number(double[] days, int first, double[] interval) {
        double cases = Reproduction.PRIOR_SHAPE;
        double infectiousness = Reproduction.PRIOR_RATE;
        for (int day = first; day < first + Days.WEEK; day++) {
            cases += days[day];
            for (int lag = Math.min(day, interval.length - 1); lag > 0; lag--) {
                infectiousness += interval[lag] * days[day - lag];
            }
        }
        return cases / infectiousness;
    }

    /** Solves Euler and Lotka's equation by halving. */
    private static double growthRate(double number, double[] interval) {
        double rate = 0;
        for (int i = 1; i <= HALVINGS; i++) {
            double discount = Math.exp(-rate);
            double sum = 0;
            for (int lag = interval.length - 1; lag >= 0; lag--) {
                sum = sum * discount + interval[lag];
            }
            rate += Math.scalb(number * sum > 1 ? STEEPEST : -STEEPEST, -i);
        }
        return rate;
    }
}
