package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Quantiles;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/** What a year would have held, by a level for each time of year and a trend (Karlinsky and Kobak, eLife 10, 2021). */
public final class OrdinaryYear {
    /** The half-width of a 95% interval, in deviations. */
    public static final double REACH = Quantiles.normalAt(0.975);

    private static final int FEBRUARY = 1;

    private final int year;
    private final int first;
    private final List<Integer> baseline;
    private final double meanYear;
    /** The sum over the fit's rows of the squared distance from the mean year. */
    private final double squares;

    private final double[] expected;
    private final double variance;
    private final double correlation;

    /** Each of the baseline's years has every period, so least squares needs no matrix. */
    OrdinaryYear(Values values, int year, List<Integer> baseline) {
        Period period = values.period();
        this.year = year;
        this.first = period.firstSlotOf(year);
        this.baseline = baseline;
        this.meanYear = baseline.stream().mapToInt(each -> each).average().orElseThrow();
        int periods = period.slotsInYear();
        double[] means = new double[periods];
        double spread = 0;
        double products = 0;
        for (int past : baseline) {
            int start = period.firstSlotOf(past);
            for (int at = 0; at < periods; at++) {
                means[at] += values.at(start + at);
                spread += (past - meanYear) * (past - meanYear);
                products += (past - meanYear) * values.at(start + at);
            }
        }
        Arrays.setAll(means, at -> means[at] / baseline.size());
        double slope = products / spread;
        double residuals = 0;
        double neighbours = 0;
        for (int past : baseline) {
            int start = period.firstSlotOf(past);
            double before = 0;
            for (int at = 0; at < periods; at++) {
                double residual = values.at(start + at) - means[at] - slope * (past - meanYear);
                residuals += residual * residual;
                neighbours += residual * before;
                before = residual;
            }
        }
        this.squares = spread;
        this.expected = Arrays.stream(means)
                .map(mean -> mean + slope * (year - meanYear))
                .toArray();
        this.variance = residuals / (periods * (baseline.size() - 1) - 1);
        this.correlation = neighbours > 0 ? neighbours / residuals : 0;
        if (period.equals(Period.MONTH) && values.kind() == Kind.COUNTS) {
            expected[FEBRUARY] = expected[FEBRUARY]
                    * daysOfFebruary(year)
                    / baseline.stream()
                            .mapToInt(OrdinaryYear::daysOfFebruary)
                            .average()
                            .orElseThrow();
        }
    }

    private static int daysOfFebruary(int year) {
        return YearMonth.of(year, FEBRUARY + 1).lengthOfMonth();
    }

    public List<Integer> baseline() {
        return baseline;
    }

    /** Week 53 is expected to be like week 52. */
    private int level(int slot) {
        return Math.min(slot - first, expected.length - 1);
    }

    public double expected(int slot) {
        return expected[level(slot)];
    }

    /** That of one period. */
    public double deviation() {
        return Math.sqrt(variance * (1 + 1.0 / baseline.size() + (year - meanYear) * (year - meanYear) / squares));
    }

    /**
     * That of the summed excess of some slots, which are in order and may lie in several years. The sum is a weighted
     * sum of the judged values and of the baselines' values, so its variance follows from the squared weights.
     * Neighbouring periods err together, and so it is widened.
     */
    static double deviationOfSum(int[] slots, IntFunction<OrdinaryYear> fitOf) {
        Map<OrdinaryYear, List<Integer>> byFit = new LinkedHashMap<>();
        for (int slot : slots) {
            byFit.computeIfAbsent(fitOf.apply(slot), fit -> new ArrayList<>()).add(slot);
        }
        Map<Integer, double[]> weights = new TreeMap<>();
        double variance = 0;
        double correlation = 0;
        for (Map.Entry<OrdinaryYear, List<Integer>> own : byFit.entrySet()) {
            own.getKey().addWeights(own.getValue(), weights);
            double share = (double) own.getValue().size() / slots.length;
            variance += share * own.getKey().variance;
            correlation += share * own.getKey().correlation;
        }
        double squared = 0;
        for (double[] ofYear : weights.values()) {
            for (double weight : ofYear) {
                squared += weight * weight;
            }
        }
        double widening = 1;
        double power = 1;
        for (int lag = 1; lag < slots.length; lag++) {
            power *= correlation;
            widening += 2 * (1 - (double) lag / slots.length) * power;
        }
        return Math.sqrt(widening * variance * squared);
    }

    /** Adds what each value, by its year and its place in it, counts in the excess of these slots. */
    private void addWeights(List<Integer> slots, Map<Integer, double[]> weights) {
        Function<Integer, double[]> unweighted = any -> new double[expected.length + 1];
        double[] judged = weights.computeIfAbsent(year, unweighted);
        slots.forEach(slot -> judged[slot - first]++);
        for (int past : baseline) {
            double[] ofYear = weights.computeIfAbsent(past, unweighted);
            slots.forEach(slot -> ofYear[level(slot)] -= 1.0 / baseline.size());
            for (int at = 0; at < expected.length; at++) {
                ofYear[at] -= slots.size() * (year - meanYear) * (past - meanYear) / squares;
            }
        }
    }
}
