package dev.epitrend.job.intensity;

import dev.epitrend.analysis.Doubt;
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
import java.util.Optional;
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
     */
    record Graded(
            SeriesKey key,
            boolean total,
            Values reported,
            Values estimates,
            @Nullable JudgedSeason season,
            @Nullable Doubt doubt)
            implements Serializable, SparkInternals.Sized {
        @Nullable
        Level level(int week) {
            return season == null ? null : season.level(estimates, week);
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
                judge.doubtOfNewest(series));
    }
}
