package dev.epitrend.analysis.seasons;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import java.io.Serializable;

/**
 * The days, weeks or months that a total so far adds up.
 *
 * @param ofYear whether it is the year so far, so that each earlier span begins with its own year
 */
public record TotalSpan(Period period, int first, int last, boolean ofYear) implements Serializable {

    /** The year of that slot, up to it. */
    public static TotalSpan yearTo(Period period, int last) {
        return new TotalSpan(period, period.firstSlotOf(period.year(last)), last, true);
    }

    public int length() {
        return last - first + 1;
    }

    public DayRange days() {
        return new DayRange(period.start(first), period.end(last));
    }

    /** The span of as many periods, so many years before. */
    TotalSpan earlier(int years) {
        int start =
                ofYear ? period.firstSlotOf(period.year(first) - years) : EarlierYears.samePeriod(period, first, years);
        return new TotalSpan(period, start, start + length() - 1, ofYear);
    }
}
