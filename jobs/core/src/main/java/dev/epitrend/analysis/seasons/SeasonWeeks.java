package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The part of each year that is a series' season.
 *
 * @param first the number of its first week
 * @param recurs false if the series is much the same at all times of the year
 */
public record SeasonWeeks(int first, int length, boolean recurs) implements Serializable {
    /** The busiest time of year must be this many times as high as the quietest. */
    private static final double LEAST_CONTRAST = 1.5;

    private static final int QUARTER = Period.WEEKS / 4;
    /** A bell over half a year, so that the middle of a long lull is lower than its edges. */
    private static final double[] BELL = IntStream.range(0, QUARTER)
            .mapToDouble(away -> 1 + Math.cos(Math.PI * away / QUARTER))
            .toArray();

    public static SeasonWeeks between(int first, int last) {
        return new SeasonWeeks(first, Math.floorMod(last - first, Period.WEEKS) + 1, true);
    }

    /** A whole year from the week around which it is usually lowest. Weeks that are never reported count as the lowest. */
    static SeasonWeeks of(Values weeks, Exclusions excluded) {
        Period period = weeks.period();
        double[] roots = new double[Period.WEEKS];
        int[] reports = new int[Period.WEEKS];
        for (int year = period.year(weeks.first()); year <= period.year(weeks.last()); year++) {
            int start = period.firstSlotOf(year);
            for (int week = 0; week < Period.WEEKS; week++) {
                double value = weeks.at(start + week);
                if (!Double.isNaN(value) && !excluded.touches(period.days(start + week))) {
                    // Roots, so that one great wave does not outweigh all other years.
                    roots[week] += Math.sqrt(Math.max(0, value));
                    reports[week]++;
                }
            }
        }
        Arrays.setAll(roots, week -> roots[week] / Math.max(1, reports[week]));
        double[] usual = new double[Period.WEEKS];
        int quietest = 0;
        for (int week = 0; week < Period.WEEKS; week++) {
            for (int away = 1 - QUARTER; away < QUARTER; away++) {
                usual[week] += BELL[Math.abs(away)] * roots[(week + away + Period.WEEKS) % Period.WEEKS];
            }
            quietest = usual[week] < usual[quietest] ? week : quietest;
        }
        return new SeasonWeeks(
                quietest + 1, Period.WEEKS, StatUtils.max(usual) >= Math.sqrt(LEAST_CONTRAST) * usual[quietest]);
    }

    int start(Period weeks, int year) {
        return weeks.firstSlotOf(year) + first - 1;
    }

    /** A whole year also takes in a 53rd week. */
    int last(Period weeks, int year) {
        return (length == Period.WEEKS ? start(weeks, year + 1) : start(weeks, year) + length) - 1;
    }
}
