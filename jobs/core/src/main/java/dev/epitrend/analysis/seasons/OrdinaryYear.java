package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.Quantiles;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a year would have held, by a level for each time of year and a trend (Karlinsky and Kobak, eLife 10, 2021). */
public final class OrdinaryYear {
    public static final int LEAST_YEARS = 3;
    /** The half-width of a 95% interval, in deviations. */
    public static final double REACH = Quantiles.normalAt(0.975);

    private static final int MOST_YEARS = 5;

    /** The years from a first to a last. */
    public record Years(int first, int last) implements Serializable {}

    private final int year;
    private final int first;
    private final int last;
    private final List<Integer> baseline;
    private final double[] expected;
    private final double variance;
    /** The squared distance from the mean year, over the sum of such squares in the fit. */
    private final double leverage;

    private final double correlation;

    /** Every year of the series that can be judged. Fixed years are taken as they are, and otherwise the newest that are not excluded. */
    public static List<OrdinaryYear> of(Values values, @Nullable Years fixed, Exclusions excluded) {
        Period period = values.period();
        List<OrdinaryYear> judged = new ArrayList<>();
        List<Integer> whole = new ArrayList<>();
        for (int year = period.year(values.first());
                values.length() > 0 && year <= period.year(values.last());
                year++) {
            if (whole.size() >= LEAST_YEARS && (fixed == null || year > fixed.last())) {
                judged.add(new OrdinaryYear(
                        values,
                        year,
                        List.copyOf(whole.subList(
                                fixed == null ? Math.max(0, whole.size() - MOST_YEARS) : 0, whole.size()))));
            }
            int start = period.firstSlotOf(year);
            boolean usable = fixed != null
                    ? year >= fixed.first() && year <= fixed.last()
                    : !excluded.spoils(
                            new DayRange(period.start(start), period.start(period.firstSlotOf(year + 1)) - 1));
            if (usable
                    && IntStream.range(start, start + period.slotsInYear())
                            .noneMatch(slot -> Double.isNaN(values.at(slot)))) {
                whole.add(year);
            }
        }
        return judged;
    }

    /** Each of the baseline's years has every period, so least squares needs no matrix. */
    private OrdinaryYear(Values values, int year, List<Integer> baseline) {
        Period period = values.period();
        this.year = year;
        this.first = period.firstSlotOf(year);
        this.last = period.firstSlotOf(year + 1) - 1;
        this.baseline = baseline;
        int periods = period.slotsInYear();
        double meanYear = baseline.stream().mapToInt(each -> each).average().orElseThrow();
        double[] means = new double[periods];
        double squares = 0;
        double products = 0;
        for (int past : baseline) {
            int start = period.firstSlotOf(past);
            for (int at = 0; at < periods; at++) {
                means[at] += values.at(start + at);
                squares += (past - meanYear) * (past - meanYear);
                products += (past - meanYear) * values.at(start + at);
            }
        }
        Arrays.setAll(means, at -> means[at] / baseline.size());
        double slope = products / squares;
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
        this.expected = Arrays.stream(means)
                .map(mean -> mean + slope * (year - meanYear))
                .toArray();
        this.variance = residuals / (periods * (baseline.size() - 1) - 1);
        this.leverage = (year - meanYear) * (year - meanYear) / squares;
        this.correlation = neighbours > 0 ? neighbours / residuals : 0;
    }

    public int year() {
        return year;
    }

    public List<Integer> baseline() {
        return baseline;
    }

    /** The slots of the year that these values report. */
    public int[] reportedIn(Values values) {
        return IntStream.rangeClosed(first, last)
                .filter(slot -> !Double.isNaN(values.at(slot)))
                .toArray();
    }

    /** Week 53 is expected to be like week 52. */
    public double expected(int slot) {
        return expected[Math.min(slot - first, expected.length - 1)];
    }

    /** That of one period. */
    public double deviation() {
        return Math.sqrt(variance * (1 + 1.0 / baseline.size() + leverage));
    }

    /** That of the sum of these slots, which are in order. Neighbouring periods err together, and so it is widened. */
    public double deviationOfSum(int[] slots) {
        int size = slots.length;
        boolean sharesLastLevel = size > 1 && slots[size - 2] == first + expected.length - 1;
        double widening = 1;
        double power = 1;
        for (int lag = 1; lag < size; lag++) {
            power *= correlation;
            widening += 2 * (1 - (double) lag / size) * power;
        }
        return Math.sqrt(widening
                * variance
                * (size + (size + (sharesLastLevel ? 2.0 : 0)) / baseline.size() + leverage * size * size));
    }
}
