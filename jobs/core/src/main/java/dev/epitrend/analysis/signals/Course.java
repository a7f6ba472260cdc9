package dev.epitrend.analysis.signals;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How an episode has gone, in the unit of the series' values.
 *
 * @param newest the value of the series' newest reported week
 * @param waningSince the first of the weeks, up to the newest, that are under half of the peak or no longer unusual; null
 *     while it is ongoing
 */
public record Course(
        int peakWeek, double peak, double newest, @Nullable Integer waningSince) implements Serializable {
    /** A low week that is not settled may only lack reports, so it says nothing. */
    static Course of(Observations seen, int first, int last, int newest, IntPredicate settled) {
        int peakWeek = first;
        for (int week = first; week <= last; week++) {
            peakWeek = seen.value(week) > seen.value(peakWeek) || Double.isNaN(seen.value(peakWeek)) ? week : peakWeek;
        }
        double half = seen.value(peakWeek) / 2;
        Integer since = null;
        for (int week = newest; week > peakWeek && !(week <= last && seen.value(week) >= half); week--) {
            since = settled.test(week) ? Integer.valueOf(week) : since;
        }
        int reported = newest;
        while (reported > first && !seen.values().isReported(reported)) {
            reported--;
        }
        return new Course(peakWeek, seen.value(peakWeek), seen.value(reported), since);
    }
}
