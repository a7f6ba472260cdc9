package dev.epitrend.job.intensity;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.seasons.JudgedSeason;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.analysis.seasons.SeasonWeeks;
import dev.epitrend.platform.spark.SparkInternals;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges a series' season by the options of a run. */
record Grader(Judge judge, @Nullable SeasonWeeks given, Exclusions excluded, int leastDenominator)
        implements Serializable {
    /**
     * The newest season of one series.
     *
     * @param total whether it stands apart, as a sum of others
     * @param reported the season's weeks as they stand
     * @param estimates the same with their nowcasts
     * @param season null with too little history
     * @param withheld the weeks of a sum whose level does not hold for the parts that earlier seasons have too
     */
    record Graded(
            SeriesKey key,
            boolean total,
            Values reported,
            Values estimates,
            @Nullable JudgedSeason season,
            Set<Integer> withheld)
            implements Serializable, SparkInternals.Sized {
        @Nullable
        Level level(int week) {
            return season == null || withheld.contains(week) ? null : season.level(estimates, week);
        }

        OptionalInt onset() {
            return IntStream.rangeClosed(estimates.first(), estimates.last())
                    .filter(week -> level(week) != null && level(week) != Level.BASELINE)
                    .findFirst();
        }

        @Override
        public long bytes() {
            return 500 + 16L * reported.length();
        }
    }

    Graded grade(Series series, boolean total) {
        Period period = judge.period();
        Values reported = series.periods(period.firstDay());
        Values estimates = series.estimates(reported, leastDenominator);
        Optional<JudgedSeason> season = JudgedSeason.of(estimates, judge.newest(), given, excluded);
        DayRange days = season.map(own -> new DayRange(period.start(own.first()), period.end(own.last())))
                .orElse(DayRange.NONE);
        return new Graded(
                series.key(),
                total,
                reported.within(days),
                estimates.within(days),
                season.orElse(null),
                season.map(own -> withheld(series, estimates, own)).orElse(Set.of()));
    }

    private Set<Integer> withheld(Series series, Values estimates, JudgedSeason season) {
        Period period = judge.period();
        Set<Integer> withheld = new HashSet<>();
        int from = season.first()
                - (period.year(season.first()) - season.learntFrom().get(0)) * Period.WEEKS;
        IntFunction<@Nullable Level> ofCommonParts = week -> null;
        for (int week = season.first(), graded = Judge.NONE;
                series.hasChangingParts() && week <= season.last();
                week++) {
            if (estimates.isReported(week) && (graded == Judge.NONE || !series.sameParts(period, graded, week))) {
                graded = week;
                Values common = series.likeForLike(period, week, from)
                        .map(parts -> parts.estimates(parts.periods(period.firstDay()), leastDenominator))
                        .orElse(estimates);
                Optional<JudgedSeason> own = JudgedSeason.of(common, judge.newest(), given, excluded);
                ofCommonParts = at -> own.map(found -> found.level(common, at)).orElse(null);
            }
            if (ofCommonParts.apply(week) != season.level(estimates, week)) {
                withheld.add(week);
            }
        }
        judge.newestOf(series)
                .filter(course -> judge.lacksDenominator(course, course.last()))
                .ifPresent(course -> withheld.add(judge.newest()));
        return withheld;
    }
}
