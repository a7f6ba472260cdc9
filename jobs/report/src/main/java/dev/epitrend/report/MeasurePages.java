package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.job.Latest;
import dev.epitrend.place.Match;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Together;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the page holds of several measures.
 *
 * @param outlines those of all maps, which name them by their place in this list
 */
record MeasurePages(List<ReportData> measures, List<String> outlines) {
    /** As many series as it weighs to have a page at all. */
    private static final int OVERHEAD = 10;

    private static final int WITHOUT_BULLETIN = 100;

    /** One for each measure, in the order of the newest run. A run without named measures gives one, whose name is empty. */
    static List<ReportData> read(List<StoredTable> all, Report.Labels labels, Consumer<String> notices) {
        Map<Table, Provenance> origins = Provenance.of(all);
        Function<StoredTable, Provenance> origin = stored -> requireNonNull(origins.get(stored.table()));
        List<StoredTable> newestFirst = all.stream()
                .sorted(Comparator.comparing(origin.andThen(Provenance::run)).reversed())
                .toList();
        Map<Boolean, List<StoredTable>> byNaming = newestFirst.stream()
                .collect(Collectors.partitioningBy(stored -> stored.columns().namesMeasures()));
        boolean named = newestFirst.get(0).columns().namesMeasures();
        List<StoredTable> unfit = requireNonNull(byNaming.get(!named));
        if (!unfit.isEmpty()) {
            notices.accept("the page leaves out "
                    + Wording.list(
                            unfit.stream().map(stored -> stored.table().name()).toList()) + ", from a run "
                    + (named ? "without" : "with") + " named measures; run all jobs together to see them");
        }
        Map<String, TableFolder> folders = new LinkedHashMap<>();
        for (StoredTable stored : requireNonNull(byNaming.get(named))) {
            Map<String, Provenance> own = named ? origin.apply(stored).measures() : Map.of("", origin.apply(stored));
            Map<String, StoredTable> rows = named ? stored.byMeasure() : Map.of("", stored);
            Stream.concat(own.keySet().stream(), rows.keySet().stream())
                    .forEach(name -> folders.computeIfAbsent(name, TableFolder::new)
                            .add(
                                    rows.getOrDefault(name, stored.withoutRows()),
                                    own.getOrDefault(name, Provenance.UNKNOWN)));
        }
        if (folders.isEmpty()) {
            throw Failure.badInput(
                    all.get(0).output() + " has neither rows nor a record of its measures; run the jobs again");
        }
        Map<Map<SeriesKey, String>, Match> matches = new ConcurrentHashMap<>();
        Map<TableFolder, Long> weights =
                folders.values().stream().collect(Collectors.toMap(folder -> folder, MeasurePages::weight));
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        Set<String> said = new ConcurrentSkipListSet<>();
        List<ReportData> pages = Together.map(
                List.copyOf(folders.values()),
                Runtime.getRuntime().availableProcessors(),
                folder -> ReportData.of(
                        folder, labels, new Room(requireNonNull(weights.get(folder)) / total, matches), said::add));
        said.forEach(notices);
        return pages;
    }

    private static long weight(TableFolder folder) {
        AtomicLong series = new AtomicLong(OVERHEAD);
        folder.find(Latest.TABLE)
                .ifPresentOrElse(
                        table -> table.forEach(row -> series.incrementAndGet()), () -> series.set(WITHOUT_BULLETIN));
        return series.get();
    }

    /** Maps of the same places share their outlines. One that would overfill the page is left out. */
    static MeasurePages of(List<ReportData> measures) {
        Map<String, String> outlines = new LinkedHashMap<>();
        List<ReportData> sharing = new ArrayList<>();
        for (ReportData measure : measures) {
            MapData map = measure.map();
            boolean fits = map != null
                    && (outlines.isEmpty()
                            || outlines.keySet().containsAll(map.outlines().toList())
                            || Stream.concat(outlines.keySet().stream(), map.outlines())
                                            .distinct()
                                            .mapToLong(String::length)
                                            .sum()
                                    <= MapData.OUTLINE_BYTES);
            sharing.add(measure.with(
                    map == null || !fits
                            ? null
                            : map.withOutlines(
                                    text -> outlines.computeIfAbsent(text, first -> String.valueOf(outlines.size())))));
        }
        return new MeasurePages(sharing, List.copyOf(outlines.keySet()));
    }
}
