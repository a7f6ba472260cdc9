package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A series' newest season, and what the earlier ones say of it.
 *
 * @param first the slot of its first week
 * @param learntFrom the years in which those seasons began
 * @param graded false if the series has no seasons to speak of
 * @param peaksUnseen whether all those seasons lack weeks in which they may have peaked, so that the thresholds may be too low
 */
public record JudgedSeason(
        int first, int last, List<Integer> learntFrom, Thresholds thresholds, boolean graded, boolean peaksUnseen)
        implements Serializable {
    public static final int LEAST_SEASONS = 2;
    public static final int LEAST_CASES = 100;

    private static final int MOST_SEASONS = 10;

    /** A straight line across this many weeks can hide a peak. */
    private static final int LONG_GAP = 3;

    /** None with too little history. Where no weeks are given for the season, they are found from the series. */
    public static Optional<JudgedSeason> of(
            Values weeks, int newest, @Nullable SeasonWeeks given, Exclusions excluded) {
        if (weeks.length() == 0) {
            return Optional.empty();
        }
        Period period = weeks.period();
        SeasonWeeks span = given != null ? given : SeasonWeeks.of(weeks, excluded);
        int judged = period.year(newest) - (span.start(period, period.year(newest)) > newest ? 1 : 0);
        List<Integer> years = new ArrayList<>();
        List<double[]> seasons = new ArrayList<>();
        for (int year = judged - 1; year >= period.year(weeks.first()) - 1 && years.size() < MOST_SEASONS; year--) {
            int start = span.start(period, year);
            double[] season = excluded.spoils(new DayRange(period.start(start), period.end(start + span.length() - 1)))
                    ? null
                    : filled(weeks, start, span.length());
            if (season != null) {
                years.add(0, year);
                seasons.add(0, season);
            }
        }
        if (seasons.size() < LEAST_SEASONS || (weeks.kind() == Kind.COUNTS && medianSum(seasons) < LEAST_CASES)) {
            return Optional.empty();
        }
        return MovingEpidemic.thresholds(seasons)
                .map(found -> new JudgedSeason(
                        span.start(period, judged),
                        span.last(period, judged),
                        years,
                        found,
                        span.recurs() && found.tellSeasonsApart(),
                        lacksPeakWeeks(weeks, span, years, span.start(period, judged), found.epidemic())));
    }

    /** Whether no past season reports some weeks running that lie next to an epidemic week, or hold one now. */
    private static boolean lacksPeakWeeks(
            Values weeks, SeasonWeeks span, List<Integer> years, int judged, double epidemic) {
        int[] starts = years.stream()
                .mapToInt(year -> span.start(weeks.period(), year))
                .toArray();
        int unseen = 0;
        boolean high = false;
        for (int at = 0; at < span.length(); at++) {
            boolean seen = false;
            boolean highThen = false;
            for (int start : starts) {
                seen |= weeks.isReported(start + at);
                highThen |= weeks.at(start + at) > epidemic;
            }
            unseen += seen ? 0 : 1;
            high |= highThen || (!seen && weeks.at(judged + at) > epidemic);
            if (unseen >= LONG_GAP && high) {
                return true;
            }
            unseen = seen ? 0 : unseen;
            high = seen ? highThen : high;
        }
        return false;
    }

    /** Gaps lie on a straight line, and the ends stay NaN. Null unless 6 in 10 weeks are reported, and one is above 0. */
    private static double @Nullable [] filled(Values weeks, int start, int length) {
        double[] season = new double[length];
        int reported = 0;
        boolean any = false;
        for (int at = 0, previous = -1; at < length; at++) {
            season[at] = Math.max(0, weeks.at(start + at));
            if (!Double.isNaN(season[at])) {
                for (int gap = previous + 1; previous >= 0 && gap < at; gap++) {
                    season[gap] =
                            season[previous] + (season[at] - season[previous]) * (gap - previous) / (at - previous);
                }
                previous = at;
                reported++;
                any |= season[at] > 0;
            }
        }
        return any && 10 * reported >= 6 * length ? season : null;
    }

    private static double medianSum(List<double[]> seasons) {
        return StatUtils.percentile(
                seasons.stream()
                        .mapToDouble(season ->
                                Arrays.stream(season).filter(Double::isFinite).sum())
                        .toArray(),
                50);
    }

    /** Null for a week that is unreported or outside the season. */
    public @Nullable Level level(Values weeks, int week) {
        return graded && week >= first && week <= last && !Double.isNaN(weeks.at(week))
                ? thresholds.level(Math.max(0, weeks.at(week)))
                : null;
    }
}
