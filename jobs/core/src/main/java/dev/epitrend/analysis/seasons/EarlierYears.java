package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.util.Arrays;

/**
 * What the same week or month held in earlier years: the endemic channel by quartiles. One instance serves a whole
 * series, and {@link #moveTo} takes it from period to period without making an object.
 */
public final class EarlierYears {
    public static final int YEARS_SEARCHED = 10;
    public static final int MOST_YEARS = 5;
    public static final int LEAST_YEARS = 3;

    private static final double DAYS_IN_YEAR = 365.25;

    /** Says whether an earlier slot may be compared with a later one, as it may not where a sum's parts differ. */
    @FunctionalInterface
    public interface Likeness {
        Likeness ALWAYS = (slot, earlier) -> true;

        static Likeness of(Series series, Period period) {
            return series.hasChangingParts() ? (slot, earlier) -> series.sameParts(period, slot, earlier) : ALWAYS;
        }

        boolean holds(int slot, int earlier);
    }

    private final Values values;
    private final Likeness likeness;
    /** The first and the last slot of each excluded time, in turn. */
    private final int[] excluded;

    private final double[] sorted = new double[MOST_YEARS];
    private final int[] slots = new int[MOST_YEARS];
    private int years;
    private double lastYear = Double.NaN;

    public EarlierYears(Values values, Exclusions exclusions, Likeness likeness) {
        this.values = values;
        this.likeness = likeness;
        this.excluded = new int[2 * exclusions.times().size()];
        int at = 0;
        for (DayRange time : exclusions.times()) {
            excluded[at++] = values.period().slot(time.first());
            excluded[at++] = values.period().slot(time.last());
        }
    }

    /** The same month so many years earlier. Weeks and days go back by the nearest number of whole weeks. */
    public static int samePeriod(Period period, int slot, int yearsEarlier) {
        int weeks = (int) Math.round(yearsEarlier * DAYS_IN_YEAR / Days.WEEK);
        return slot
                - switch (period.unit()) {
                    case DAY -> weeks * Days.WEEK;
                    case WEEK -> weeks;
                    case MONTH -> yearsEarlier * period.slotsInYear();
                };
    }

    /** Takes the newest five of the last ten years whose period is reported, alike and not excluded. */
    public EarlierYears moveTo(int slot) {
        years = 0;
        for (int back = 1; back <= YEARS_SEARCHED && years < MOST_YEARS; back++) {
            int earlier = samePeriod(values.period(), slot, back);
            double value =
                    values.isReported(earlier) && likeness.holds(slot, earlier) ? values.at(earlier) : Double.NaN;
            if (back == 1) {
                lastYear = value;
            }
            if (!Double.isNaN(value) && !isExcluded(earlier)) {
                slots[years] = earlier;
                sorted[years++] = value;
            }
        }
        Arrays.sort(sorted, 0, years);
        return this;
    }

    private boolean isExcluded(int slot) {
        for (int at = 0; at < excluded.length; at += 2) {
            if (excluded[at] <= slot && slot <= excluded[at + 1]) {
                return true;
            }
        }
        return false;
    }

    /** Excluded or not. It is NaN if unreported or not alike. */
    public double lastYear() {
        return lastYear;
    }

    public int years() {
        return years;
    }

    /** The period of one of the years that count, the newest being 0. */
    public int slot(int year) {
        return slots[year];
    }

    /** The lower quartile. Like the other three figures, it is NaN with fewer than {@link #LEAST_YEARS}. */
    public double low() {
        return quantile(sorted, years, 0.25);
    }

    public double median() {
        return quantile(sorted, years, 0.5);
    }

    public double high() {
        return quantile(sorted, years, 0.75);
    }

    public double highest() {
        return quantile(sorted, years, 1);
    }

    /** R's type 7, of the sorted values of so many years. */
    static double quantile(double[] sorted, int years, double share) {
        if (years < LEAST_YEARS) {
            return Double.NaN;
        }
        double position = (years - 1) * share;
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
