package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.job.InputTables;
import dev.epitrend.job.clusters.TrendClustersJob;
import dev.epitrend.job.continents.ContinentStatsJob;
import dev.epitrend.job.forecast.ForecastJob;
import dev.epitrend.job.growth.MovingAverageJob;
import dev.epitrend.job.growth.TopGrowthJob;
import dev.epitrend.job.italy.DoseForecastJob;
import dev.epitrend.job.italy.DosesPerCentreJob;
import dev.epitrend.job.italy.WeeklyAveragesJob;
import dev.epitrend.job.rt.RtJob;
import dev.epitrend.platform.text.Names;
import dev.epitrend.series.AggregateNames;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.geography.Countries;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page's scripts are given. A table that is not named here stays off the page.
 *
 * @param origins by table
 * @param lead the table that the bulletin rests on; empty if there is none
 * @param rtFitsCurves whether rt was made from the same data as moving_average
 * @param dailyStratum the only one in the sections about days
 * @param tables the small tables, by name
 * @param rejected how many messages a stream did not count
 */
record ReportData(
        Report.Wishes wishes,
        Map<String, Origin> origins,
        String lead,
        @Nullable Bulletin bulletin,
        List<Hotspot> hotspots,
        @Nullable MapData map,
        List<RtCurve> rt,
        boolean rtFitsCurves,
        String dailyStratum,
        Curves curves,
        Map<String, Excerpt> tables,
        long rejected) {
    private static final List<Table> EXCERPTED = List.of(
            ForecastJob.SKILL,
            InputTables.CORRECTIONS,
            WeeklyAveragesJob.TABLE,
            DosesPerCentreJob.TABLE,
            DoseForecastJob.TABLE);

    private static final List<Table> OF_COUNTRIES =
            List.of(TopGrowthJob.TABLE, ContinentStatsJob.TABLE, TrendClustersJob.MEMBERS);

    /** Thousands of places take their room from the series. */
    private static final long SERIES_BYTES_BESIDE_MANY_PLACES = 1_300_000;

    private static final int MANY_PLACES = 1000;
    private static final long CURVE_BYTES = 6_000_000;
    private static final long CURVE_BYTES_BESIDE_BULLETIN = 1_500_000;

    static ReportData of(List<StoredTable> all, Report.Wishes wishes) {
        Holdings holdings = new Holdings(all);
        Map<String, Origin> origins = holdings.originsForReaders();
        Optional<BulletinBuilder> builder = holdings.lead().flatMap(lead -> BulletinBuilder.of(holdings, lead));
        Map<SeriesKey, SeriesView> views = builder.map(BulletinBuilder::held).orElse(Map.of());
        List<Hotspot> hotspots = Hotspot.in(holdings);
        Optional<MapData> map = builder.stream().allMatch(BulletinBuilder::holdsAll)
                ? MapData.of(holdings, views, !hotspots.isEmpty())
                : Optional.empty();
        boolean crowded =
                map.filter(drawn -> drawn.places().size() > MANY_PLACES).isPresent();
        String daily = dailyStratum(holdings);
        Predicate<StoredRow> inStratum = row -> row.text("stratum").equals(daily);
        boolean speaksForAll = AggregateNames.coversAllStrata(daily)
                || views.values().stream().allMatch(view -> view.stratum.equals(daily));
        // Where a bulletin tells of the same data, these add something only for days that were reported as days.
        Predicate<Table> yields =
                table -> builder.isPresent() && holdings.beside(table).isPresent();
        Predicate<Table> suits = table -> !yields.test(table)
                || (requireNonNull(origins.get(table.name())).daily()
                        && speaksForAll
                        && (table.equals(MovingAverageJob.TABLE) || areCountries(views.values())));
        Map<String, Excerpt> tables = new TreeMap<>();
        AtomicLong rejected = new AtomicLong();
        holdings.find(InputTables.REJECTED).ifPresent(stored -> stored.forEach(row -> rejected.incrementAndGet()));
        for (StoredTable stored : all) {
            Table table = stored.table();
            if (EXCERPTED.contains(table) || (OF_COUNTRIES.contains(table) && suits.test(table))) {
                tables.put(table.name(), Excerpt.of(stored, OF_COUNTRIES.contains(table) ? inStratum : row -> true));
            }
        }
        return new ReportData(
                wishes,
                origins,
                holdings.lead().map(lead -> lead.table().name()).orElse(""),
                builder.map(each -> each.build(crowded ? SERIES_BYTES_BESIDE_MANY_PLACES : Long.MAX_VALUE))
                        .orElse(null),
                hotspots,
                map.orElse(null),
                holdings.find(RtJob.TABLE)
                        .map(stored -> RtCurve.of(
                                stored, holdings.origin(RtJob.TABLE), yields.test(RtJob.TABLE) ? views : Map.of()))
                        .orElse(List.of()),
                holdings.origin(RtJob.TABLE).sharesDataWith(holdings.origin(MovingAverageJob.TABLE)),
                daily,
                holdings.find(MovingAverageJob.TABLE)
                        .filter(stored -> suits.test(stored.table()))
                        .map(stored -> Curves.of(
                                stored,
                                inStratum,
                                crowded
                                        ? CURVE_BYTES_BESIDE_BULLETIN / 10
                                        : builder.isPresent() ? CURVE_BYTES_BESIDE_BULLETIN : CURVE_BYTES))
                        .orElse(Curves.NONE),
                tables,
                rejected.get());
    }

    private static boolean areCountries(Collection<SeriesView> views) {
        Set<String> places = views.stream()
                .filter(view -> !view.aggregate)
                .map(view -> view.location)
                .collect(Collectors.toSet());
        return places.size() > 1
                && 2 * places.stream().filter(Countries::isCountry).count() > places.size();
    }

    /** The total of all strata if there is one, and otherwise the first by name. */
    private static String dailyStratum(Holdings holdings) {
        Set<String> strata = new HashSet<>();
        // The small tables first, and moving_average only if they are empty.
        Stream.concat(OF_COUNTRIES.stream(), Stream.of(MovingAverageJob.TABLE))
                .flatMap(table -> holdings.find(table).stream())
                .filter(stored -> strata.isEmpty())
                .forEachOrdered(stored -> stored.forEach(row -> strata.add(row.text("stratum"))));
        return strata.stream()
                .min(Comparator.comparing((String name) -> !AggregateNames.coversAllStrata(name))
                        .thenComparing(Names::compare))
                .orElse("");
    }
}
