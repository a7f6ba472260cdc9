package dev.epitrend.job.excess;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.OrdinaryYear;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series' years beside ordinary ones.
 *
 * @param estimates the values with their nowcasts
 */
record Comparison(Series series, Values reported, Values estimates, List<OrdinaryYear> years) {
    /** Makes them by the options of a run. */
    record Maker(DayOfWeek weekStart, OrdinaryYear.@Nullable Years fixed, Exclusions excluded) implements Serializable {
        Comparison of(Series series) {
            Values reported = series.periods(weekStart);
            Values estimates = series.estimates(reported, 0);
            return new Comparison(series, reported, estimates, OrdinaryYear.of(estimates, fixed, excluded));
        }
    }

    /** A period, or the sum of a year's. The excess rests on the nowcast where there is one, and the value does not. */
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

    Excess of(OrdinaryYear year, int slot) {
        return new Excess(
                reported.at(slot), year.expected(slot), estimates.at(slot) - year.expected(slot), year.deviation());
    }

    Excess sum(OrdinaryYear year, int[] slots) {
        double expected = Arrays.stream(slots).mapToDouble(year::expected).sum();
        return new Excess(
                Arrays.stream(slots).mapToDouble(reported::at).sum(),
                expected,
                Arrays.stream(slots).mapToDouble(estimates::at).sum() - expected,
                year.deviationOfSum(slots));
    }
}
