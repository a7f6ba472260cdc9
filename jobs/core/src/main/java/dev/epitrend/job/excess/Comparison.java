package dev.epitrend.job.excess;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears;
import dev.epitrend.analysis.seasons.Expectations;
import dev.epitrend.analysis.seasons.OrdinaryYear;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A series' years beside ordinary ones.
 *
 * @param estimates the values with their nowcasts
 */
record Comparison(Series series, Values reported, Values estimates, Expectations expectations) {
    /** Makes them by the options of a run. */
    record Maker(DayOfWeek weekStart, Expectations.@Nullable Years fixed, Exclusions excluded) implements Serializable {
        Comparison of(Series series) {
            Values reported = series.periods(weekStart);
            Values estimates = series.estimates(reported, 0);
            return new Comparison(
                    series,
                    reported,
                    estimates,
                    new Expectations(estimates, fixed, excluded, EarlierYears.Likeness.of(series, reported.period())));
        }
    }

    /** A period, or the sum of several. The excess rests on the nowcast where there is one, and the value does not. Without a baseline, all but the value are NaN. */
    record Excess(double value, double expected, double amount, double deviation) implements Serializable {
        double margin() {
            return OrdinaryYear.REACH * deviation;
        }

        double percent() {
            return expected > 0 ? 100 * amount / expected : Double.NaN;
        }

        double z() {
            return deviation > 0 ? amount / deviation : Double.NaN;
        }
    }

    /** The reported slots of the years that are judged. */
    int[] judged() {
        return expectations.judged(estimates.first(), estimates.last());
    }

    Excess of(int slot) {
        OrdinaryYear year = expectations.at(slot);
        double expected = expectations.expected(slot);
        return new Excess(
                reported.at(slot),
                expected,
                estimates.at(slot) - expected,
                year == null ? Double.NaN : year.deviation());
    }

    Excess sum(int[] slots) {
        double expected =
                Arrays.stream(slots).mapToDouble(expectations::expected).sum();
        return new Excess(
                Arrays.stream(slots).mapToDouble(reported::at).sum(),
                expected,
                Arrays.stream(slots).mapToDouble(estimates::at).sum() - expected,
                expectations.deviationOfSum(slots));
    }
}
