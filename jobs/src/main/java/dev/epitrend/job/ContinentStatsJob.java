package dev.epitrend.job;

import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.Trend;
import dev.epitrend.analysis.Week;
import dev.epitrend.failure.Wording;
import dev.epitrend.geography.Atlas;
import dev.epitrend.geography.Continent;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.LocationSeries;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.source.Subject;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;

/** Weekly statistics of each continent's daily sum over the locations that rise fastest. */
final class ContinentStatsJob implements TwoEngineJob {
    private static final int NAMES_SHOWN = 50;

    private record Candidate(Trend trend, Continent continent, DailySeries counts)
            implements Comparable<Candidate>, Serializable {
        @Override
        public int compareTo(Candidate other) {
            return trend.compareTo(other.trend);
        }
    }

    /** The steepest locations that have a continent, and those that have none. */
    private static final class Survey implements Serializable {
        private final Leaders<Candidate> steepest;
        private final Leaders<SeriesKey> unplaced = new Leaders<>(NAMES_SHOWN);
        private long unplacedCount;

        Survey(int top) {
            steepest = new Leaders<>(top);
        }

        Survey add(LocationSeries location) {
            Optional<Continent> continent = Atlas.continent(location.key(), location.whereabouts());
            if (continent.isEmpty()) {
                unplaced.offer(location.key());
                unplacedCount++;
            } else {
                Trend.of(location, DayRange.ALL)
                        .ifPresent(trend -> steepest.offer(new Candidate(trend, continent.get(), location.counts())));
            }
            return this;
        }

        Survey merge(Survey other) {
            steepest.merge(other.steepest);
            unplaced.merge(other.unplaced);
            unplacedCount += other.unplacedCount;
            return this;
        }
    }

    @Override
    public String name() {
        return "continent-stats";
    }

    @Override
    public List<Subject> needs() {
        return List.of(Subject.CASES);
    }

    @Override
    public TableContent core(JobContext context) {
        Map<Continent, List<DailySeries>> members = new EnumMap<>(Continent.class);
        for (Candidate candidate :
                survey(context, context.options().continentTop()).steepest.inOrder()) {
            members.computeIfAbsent(candidate.continent(), continent -> new ArrayList<>())
                    .add(candidate.counts());
        }
        return new TableContent.Reduced(
                Table.CONTINENT_STATS,
                sink -> members.forEach((continent, series) -> {
                    for (Week week :
                            Week.of(DailySeries.sum(series), context.options().weekStart())) {
                        sink.text(continent.label()).date(week.start()).integer(week.days());
                        sink.decimal(week.mean())
                                .decimal(week.stddev())
                                .integer(week.min())
                                .integer(week.max())
                                .endRow();
                    }
                }));
    }

    @Override
    public TableContent sql(JobContext context) {
        survey(context, 0);
        JavaRDD<SqlEngine.Placed> placed = context.locations(Subject.CASES)
                .map(series -> new SqlEngine.Placed(
                        series,
                        Atlas.continent(series.key(), series.whereabouts()).orElse(null)));
        return context.sql().overPlaced(placed).distributed(Table.CONTINENT_STATS);
    }

    private static Survey survey(JobContext context, int top) {
        Survey survey = context.locations(Subject.CASES).aggregate(new Survey(top), Survey::add, Survey::merge);
        if (survey.unplacedCount > 0) {
            String names =
                    survey.unplaced.inOrder().stream().map(SeriesKey::place).collect(Collectors.joining("; "));
            context.warn("continent_stats leaves out " + Wording.count(survey.unplacedCount, "location")
                    + " with no continent: " + names + (survey.unplacedCount > NAMES_SHOWN ? "; ..." : ""));
        }
        return survey;
    }
}
