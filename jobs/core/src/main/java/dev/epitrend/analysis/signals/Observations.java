package dev.epitrend.analysis.signals;

import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Proportion;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weeks or months of one series, as the detectors see them. Here and in this package, a week may be a month.
 *
 * @param values counts, rates or percents; a percent that rests on too few is unreported
 * @param comparable the same, without a week that holds the cases of earlier ones
 * @param cases what an episode adds up: the values themselves, or a proportion's numerators
 * @param denominators null unless it is a proportion
 * @param people among whom each week's cases were counted; NaN if unknown
 */
public record Observations(
        Values values,
        Values comparable,
        Values cases,
        @Nullable Values denominators,
        IntToDoubleFunction people) {
    public static Observations of(Series series, Values periods, int leastDenominator) {
        Values values = series.quantity().trusted(periods, leastDenominator);
        Proportion sides = series.quantity() instanceof Proportion proportion ? proportion : null;
        return new Observations(
                values,
                series.comparable(values),
                sides == null ? periods : sides.numerators(periods),
                sides == null ? null : sides.denominators(periods),
                week -> series.people(periods.period(), week));
    }

    /** The same, where a week cannot be compared with others. */
    public Observations withoutComparing(int week) {
        return new Observations(values, comparable.where(other -> other != week), cases, denominators, people);
    }

    public Period period() {
        return values.period();
    }

    public boolean isCounts() {
        return values.kind() == Kind.COUNTS;
    }

    /** Rates have none. */
    public boolean hasCases() {
        return cases.kind() == Kind.COUNTS;
    }

    /** NaN if it is unreported. A negative count is 0. */
    public double value(int week) {
        return isCounts() ? Math.max(0, values.at(week)) : values.at(week);
    }

    /** The cases of these weeks, without those that are unreported. For rates, it is their sum. */
    public double sum(int first, int last) {
        return sum(cases, first, last);
    }

    /** The highest value of these weeks, and at least 0. */
    public double highest(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(values::isReported)
                .mapToDouble(values::at)
                .reduce(0, Math::max);
    }

    /** The sum of a proportion's denominators; otherwise NaN. */
    double sumOfDenominators(int first, int last) {
        return denominators == null ? Double.NaN : sum(denominators, first, last);
    }

    private double sum(Values addends, int first, int last) {
        double sum = 0;
        for (int week = first; week <= last; week++) {
            sum += !values.isReported(week) ? 0 : hasCases() ? Math.max(0, addends.at(week)) : addends.at(week);
        }
        return sum;
    }

    /** The cases that would give the week this value. */
    double asCases(double value, int week) {
        return denominators == null ? value : value * denominators.at(week) / Proportion.WHOLE;
    }

    double asValue(double count, int week) {
        return denominators == null ? count : Proportion.WHOLE * count / denominators.at(week);
    }
}
