package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.job.InputTables;
import dev.epitrend.job.Job;
import dev.epitrend.job.PageSection;
import dev.epitrend.job.forecast.ForecastJob;
import dev.epitrend.job.growth.MovingAverageJob;
import dev.epitrend.job.rt.RtJob;
import dev.epitrend.platform.text.Names;
import dev.epitrend.run.Jobs;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.series.geography.Countries;
import dev.epitrend.store.StoredRow;
import dev.epitrend.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page's scripts are given. A table stays off the page unless it is named here, or in its job's section.
 *
 * @param name the measure's; empty if it has none
 * @param origins by table
 * @param lead the table that the bulletin rests on; empty if there is none
 * @param rtFitsCurves whether rt was made from the same data as moving_average
 * @param dailyStratum the only one in the sections about days
 * @param tables the small tables that the bulletin draws on, by name
 * @param rejected how many messages a stream did not count
 */
record ReportData(
        String name,
        Report.Labels labels,
        Map<String, Origin> origins,
        String lead,
        @Nullable Bulletin bulletin,
        List<Hotspot> hotspots,
        @Nullable MapData map,
        List<RtCurve> rt,
        boolean rtFitsCurves,
        String dailyStratum,
        Curves curves,
        List<JobSection> sections,
        Map<String, Excerpt> tables,
        long rejected) {
    private static final List<Table> EXCERPTED = List.of(ForecastJob.SKILL, InputTables.CORRECTIONS);

    private static final long SERIES_BYTES = 6_500_000;

    /** Thousands of places take their room from the series. */
    private static final long SERIES_BYTES_BESIDE_MANY_PLACES = 1_300_000;

    private static final int MANY_PLACES = 1000;
    private static final int FEW = 5;
    private static final long CURVE_BYTES = 6_000_000;
    private static final long CURVE_BYTES_BESIDE_BULLETIN = 1_500_000;

    static ReportData of(TableFolder folder, Report.Labels given, Room room, Consumer<String> notices) {
        int limit = Math.max(given.suppressBelow(), folder.suppressBelow());
        Report.Labels labels = new Report.Labels(given.title(), given.measure(), given.naming(), limit);
        Map<String, Origin> origins = folder.originsForReaders(limit > 0);
        Optional<BulletinBuilder> builder = folder.lead().flatMap(lead -> BulletinBuilder.of(folder, lead, room));
        if (limit > 0) {
            builder.ifPresentOrElse(
                    each -> each.suppressBelow(limit),
                    () -> notices.accept(
                            "with --suppress-below the page shows only what trends, signals, intensity, excess and forecast give; run one of those"));
        } else if (folder.lead()
                        .filter(lead -> folder.origin(lead.table()).isLineList())
                        .isPresent()
                && builder.stream().anyMatch(each -> each.showsCountsBelow(FEW))) {
            notices.accept("the page shows counts of 1 to " + (FEW - 1)
                    + " cases, which may identify people; --suppress-below " + FEW + " keeps them off it");
        }
        Map<SeriesKey, SeriesView> views = builder.map(BulletinBuilder::held).orElse(Map.of());
        List<Hotspot> hotspots = Hotspot.in(folder, room).stream()
                .flatMap(hotspot -> limit == 0 ? Stream.of(hotspot) : hotspot.withoutCounts(limit).stream())
                .toList();
        Optional<MapData> map = builder.stream().allMatch(BulletinBuilder::holdsAll)
                ? MapData.of(folder, views, !hotspots.isEmpty(), room)
                : Optional.empty();
        boolean crowded =
                map.filter(drawn -> drawn.places().size() > MANY_PLACES).isPresent();
        String daily = dailyStratum(folder);
        Predicate<StoredRow> inStratum =
                row -> !row.has("stratum") || row.text("stratum").equals(daily);
        boolean speaksForAll = Stratum.fromCell(daily).isTotal()
                || views.values().stream().allMatch(view -> view.stratum.equals(daily));
        // Where a bulletin tells of the same data, these add something only for days that were reported as days.
        Predicate<Table> yields =
                table -> builder.isPresent() && folder.beside(table).isPresent();
        Predicate<Table> suits = table -> limit == 0
                && (!yields.test(table)
                        || (requireNonNull(origins.get(table.name())).daily()
                                && speaksForAll
                                && (table.equals(MovingAverageJob.TABLE) || areCountries(views.values()))));
        Map<String, Excerpt> tables = new TreeMap<>();
        AtomicLong rejected = new AtomicLong();
        folder.find(InputTables.REJECTED).ifPresent(stored -> stored.forEach(row -> rejected.incrementAndGet()));
        EXCERPTED.forEach(table -> folder.find(table)
                .filter(any -> limit == 0 || table.equals(ForecastJob.SKILL))
                .ifPresent(stored -> tables.put(table.name(), Excerpt.of(stored, row -> true, room))));
        List<JobSection> sections = new ArrayList<>();
        for (Job job : Jobs.ALL) {
            job.section()
                    .ifPresent(section -> folder.find(section.table())
                            .filter(stored -> job.ranksCountries() ? suits.test(stored.table()) : limit == 0)
                            .ifPresent(stored ->
                                    sections.add(JobSection.of(job, section, Excerpt.of(stored, inStratum, room)))));
        }
        return new ReportData(
                folder.measure,
                labels,
                origins,
                folder.lead().map(lead -> lead.table().name()).orElse(""),
                builder.map(each -> each.build(crowded ? SERIES_BYTES_BESIDE_MANY_PLACES : SERIES_BYTES))
                        .orElse(null),
                hotspots,
                map.orElse(null),
                folder.find(RtJob.TABLE)
                        .filter(any -> limit == 0 || yields.test(RtJob.TABLE))
                        .map(stored -> RtCurve.of(
                                stored,
                                folder.origin(RtJob.TABLE),
                                yields.test(RtJob.TABLE) ? views : Map.of(),
                                (key, day) -> builder.stream().allMatch(each -> each.mayShowOn(key, day)),
                                room))
                        .orElse(List.of()),
                folder.origin(RtJob.TABLE).sharesDataWith(folder.origin(MovingAverageJob.TABLE)),
                daily,
                folder.find(MovingAverageJob.TABLE)
                        .filter(stored -> suits.test(stored.table()))
                        .map(stored -> Curves.of(
                                stored,
                                inStratum,
                                room.of(
                                        crowded
                                                ? CURVE_BYTES_BESIDE_BULLETIN / 10
                                                : builder.isPresent() ? CURVE_BYTES_BESIDE_BULLETIN : CURVE_BYTES)))
                        .orElse(Curves.NONE),
                sections,
                tables,
                rejected.get());
    }

    ReportData with(@Nullable MapData other) {
        return new ReportData(
                name,
                labels,
                origins,
                lead,
                bulletin,
                hotspots,
                other,
                rt,
                rtFitsCurves,
                dailyStratum,
                curves,
                sections,
                tables,
                rejected);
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
    private static String dailyStratum(TableFolder folder) {
        Set<String> strata = new HashSet<>();
        // The small tables first, and moving_average only if they are empty.
        Stream.concat(
                        Jobs.ALL.stream().flatMap(job -> job.section().stream()).map(PageSection::table),
                        Stream.of(MovingAverageJob.TABLE))
                .filter(table -> table.header().contains("stratum"))
                .flatMap(table -> folder.find(table).stream())
                .filter(stored -> strata.isEmpty())
                .forEachOrdered(stored -> stored.forEach(row -> strata.add(row.text("stratum"))));
        return strata.stream()
                .min(Comparator.comparing(
                                (String name) -> !Stratum.fromCell(name).isTotal())
                        .thenComparing(Names::compare))
                .orElse("");
    }
}
