package dev.epitrend.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.RecentGrowth.Direction;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.job.InputTables;
import dev.epitrend.job.Newest;
import dev.epitrend.job.excess.ExcessJob;
import dev.epitrend.job.forecast.ForecastJob;
import dev.epitrend.job.intensity.IntensityJob;
import dev.epitrend.job.nowcast.NowcastJob;
import dev.epitrend.job.signals.SignalsJob;
import dev.epitrend.job.trends.Proportions;
import dev.epitrend.platform.text.Names;
import dev.epitrend.read.layout.MeasureNames;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.AggregateNames;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts all rows of latest, holds the most important series, and fills those from the jobs' own tables. */
final class BulletinBuilder {
    private static final long VALUE_BYTES = 3_500_000;
    private static final int FEWEST_SIGNALS = 13;
    private static final int MOST_PERIODS = 1100;
    private static final int FEWEST_PERIODS = 26;

    /** Far more than a page has room for, and about 100 MB. */
    static final int MOST_HELD = 40_000;

    /** A total of one country's provinces, or of one region, is smaller than this share of the places, and does not stand for them. */
    private static final double NEARLY_ALL = 0.9;

    private static final Comparator<SeriesView> IMPORTANCE = Comparator.<SeriesView, Boolean>comparing(
                    view -> view.aggregate && view.province.isEmpty())
            .thenComparing(view -> view.alarm.equals(AlarmStatus.label(AlarmStatus.NEW)))
            .thenComparing(view -> !view.alarm.isEmpty())
            .thenComparing(
                    view -> view.row().level() == Level.HIGH || view.row().level() == Level.VERY_HIGH)
            .thenComparing(view -> view.row().direction() == Direction.RISING)
            .thenComparingDouble(view -> view.row().isReported() && view.mark().isEmpty()
                    ? view.row().expected()
                    : view.row().isReported() ? 0.5 : -1);

    private final Map<SeriesKey, SeriesView> views = new LinkedHashMap<>();
    private final Map<String, StratumCounts> strata = new TreeMap<>(Names::compare);
    private final Set<SeriesKey> totals = new HashSet<>();
    private final Provenance origin;
    private final Judge judge;
    private final Room room;
    private final String name;
    private final Map<String, String> parents = new TreeMap<>();
    private List<AlarmList.Listed> episodes = List.of();
    private Map<SeriesKey, AlarmStatus> alarms = Map.of();
    private boolean fixed;
    private long seriesInTables;
    private int limit;
    /** How many lists as long as its values a series has. */
    private int listsInView = 1;

    private int periods = MOST_PERIODS;
    private boolean shortened;
    private long valueBytes;

    private BulletinBuilder(Provenance origin, Judge judge, Room room, String measure) {
        this.origin = origin;
        this.room = room;
        this.name = measure + " ";
        this.judge = judge;
    }

    /** None if no series has a whole period. */
    static Optional<BulletinBuilder> of(TableFolder folder, StoredTable lead, Room room) {
        LatestRows rows = new LatestRows(folder, lead);
        if (rows.judge().newest() == Judge.NONE) {
            return Optional.empty();
        }
        BulletinBuilder builder = new BulletinBuilder(folder.origin(lead.table()), rows.judge(), room, folder.measure);
        Optional<StoredTable> signals = folder.beside(SignalsJob.TABLE);
        builder.episodes = AlarmList.read(folder, rows.judge());
        builder.alarms = AlarmList.statuses(builder.episodes);
        builder.fixed = signals.isPresent()
                && folder.origin(SignalsJob.TABLE).options().containsKey(SignalsJob.ALARM_AT.name());
        builder.listsInView = folder.origin(lead.table()).isProportion()
                        || folder.beside(ExcessJob.TABLE).isPresent()
                ? 3
                : 1;
        builder.hold(rows);
        folder.ofLeadsRun(InputTables.SUMS).ifPresent(builder::addParents);
        builder.markWholes();
        if (!lead.table().equals(ForecastJob.FORECAST)) {
            Figures.forEachSeries(lead, builder::addValues);
        }
        folder.ofLeadsRun(Proportions.TABLE).ifPresent(table -> builder.fill(table, SeriesView::addCounts));
        signals.ifPresent(table -> Figures.forEachSeries(table, builder::addSignals));
        folder.beside(IntensityJob.THRESHOLDS)
                .ifPresent(table -> builder.fill(table, (view, own) -> view.season = SeasonView.of(own.get(0))));
        folder.beside(IntensityJob.TABLE).ifPresent(table -> Figures.forEachSeries(table, builder::addLevels));
        folder.beside(ExcessJob.TABLE).ifPresent(table -> Figures.forEachSeries(table, builder::addExcess));
        folder.beside(ExcessJob.YEARS)
                .ifPresent(table -> builder.fill(
                        table, (view, own) -> view.excess = view.excess == null ? null : view.excess.withYears(own)));
        folder.beside(ForecastJob.FORECAST).ifPresent(table -> builder.fill(table, SeriesView::addForecast));
        folder.beside(NowcastJob.TABLE)
                .ifPresent(table -> builder.fill(
                        table, (view, own) -> view.addNowcast(own, rows.judge().period())));
        return Optional.of(builder);
    }

    private int slot(StoredRow row) {
        return judge.period().slot(row.day("period_start"));
    }

    private void hold(LatestRows rows) {
        Newest recorded = origin.newest();
        boolean addable = judge.kind() == Kind.COUNTS
                && origin.aggregates().stream().allMatch(AggregateNames::isWhole)
                && (recorded == null || !recorded.partsExceedTotal());
        PriorityQueue<SeriesView> held = new PriorityQueue<>(IMPORTANCE);
        rows.forEach(row -> {
            AlarmStatus alarm = alarms.get(row.key());
            StratumCounts tally =
                    strata.computeIfAbsent(row.key().stratum().toCell(), unseen -> new StratumCounts(addable));
            if (row.aggregate()) {
                totals.add(row.key());
            } else {
                tally.add(row, AlarmStatus.isRaised(alarm), fixed);
            }
            seriesInTables++;
            held.add(new SeriesView(row, alarm, origin.isProportion()));
            if (held.size() > room.of(MOST_HELD)) {
                held.remove();
            }
        });
        held.stream()
                .sorted(IMPORTANCE.reversed().thenComparing(view -> view.row().key()))
                .forEach(view -> views.put(view.row().key(), view));
        // With no places to be apart from, a total is counted like one, as the summary counts it.
        if (strata.values().stream().allMatch(tally -> tally.places == 0)) {
            totals.clear();
            for (SeriesView view : views.values()) {
                view.aggregate = false;
                requireNonNull(strata.get(view.stratum)).add(view.row(), !view.alarm.isEmpty(), fixed);
            }
        }
        if (recorded != null) {
            strata.forEach((stratum, tally) -> {
                long later = recorded.afterwards().getOrDefault(stratum, 0L);
                tally.afterwards = later == 0 || tally.addable || tally.places < 2 ? later : null;
            });
        }
    }

    private void addParents(StoredTable sums) {
        Set<String> held = views.keySet().stream().map(SeriesKey::location).collect(Collectors.toSet());
        sums.forEach(row -> parents.put(row.text("location"), row.text("part_of")));
        parents.keySet().retainAll(held);
    }

    private void markWholes() {
        views.values().stream()
                .collect(Collectors.groupingBy(view -> view.stratum))
                .forEach((stratum, own) -> {
                    StratumCounts tally = requireNonNull(strata.get(stratum));
                    List<SeriesView> sums =
                            own.stream().filter(view -> view.aggregate).toList();
                    own.stream()
                            .filter(view ->
                                    sums.size() + tally.places == 1 || (view.aggregate && standsForAll(view, tally)))
                            .max(Comparator.<SeriesView, Boolean>comparing(BulletinBuilder::isNamedWhole)
                                    .thenComparing(
                                            view -> view.value, Comparator.nullsFirst(Comparator.naturalOrder())))
                            .ifPresent(view -> view.whole = true);
                });
    }

    private static boolean isNamedWhole(SeriesView view) {
        return view.province.isEmpty() && AggregateNames.isWhole(view.location);
    }

    private boolean standsForAll(SeriesView total, StratumCounts tally) {
        if (!parents.isEmpty()) {
            return total.province.isEmpty()
                    && !parents.containsKey(total.location)
                    && parents.containsValue(total.location);
        }
        boolean isOnly = origin.aggregates().equals(Set.of(total.location))
                || views.keySet().stream().allMatch(key -> key.location().equals(total.location));
        return isNamedWhole(total)
                || (judge.kind() == Kind.RATES
                        ? isOnly
                        : (isOnly || tally.sum > 0) && total.row().value() >= NEARLY_ALL * tally.sum);
    }

    private void addValues(SeriesKey key, List<StoredRow> all) {
        List<StoredRow> rows =
                all.stream().filter(row -> slot(row) <= judge.newest()).toList();
        SeriesView view = views.get(key);
        if (view != null) {
            view.addValues(rows, judge.period());
            shorten(view);
            while (valueBytes > room.of(VALUE_BYTES / listsInView) && periods > FEWEST_PERIODS) {
                periods = Math.max(FEWEST_PERIODS, periods * 9 / 10);
                valueBytes = 0;
                views.values().forEach(this::shorten);
            }
        }
        StoredRow now = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (now == null
                || !now.has("direction")
                || slot(now) != judge.newest()
                || now.text("value").isEmpty()) {
            return;
        }
        if (view != null) {
            view.addTrend(rows, judge.period());
        }
        double before = SeriesView.valueBefore(rows);
        StratumCounts tally = strata.get(key.stratum().toCell());
        if (tally != null && !totals.contains(key) && !Double.isNaN(before)) {
            // An earlier release wrote no doubts, so of a series that is not held, none can be ruled out.
            tally.compare(
                    now.number("value"),
                    before,
                    view != null
                            ? view.inDoubt()
                            : origin.topic() == null || !now.text("doubt").isEmpty());
        }
    }

    private void addSignals(SeriesKey key, List<StoredRow> rows) {
        Optional.ofNullable(views.get(key)).ifPresent(view -> view.addSignals(rows));
        if (!fixed
                && !AlarmStatus.isRaised(alarms.get(key))
                && rows.stream().anyMatch(row -> slot(row) == judge.newest())) {
            tallyOf(key).ifPresent(tally -> tally.judged++);
        }
    }

    /** None for a total, which is not counted among the places. */
    private Optional<StratumCounts> tallyOf(SeriesKey key) {
        return Optional.ofNullable(
                totals.contains(key) ? null : strata.get(key.stratum().toCell()));
    }

    private void addLevels(SeriesKey key, List<StoredRow> rows) {
        StoredRow now = rows.get(rows.size() - 1);
        String level = slot(now) == judge.newest() ? now.text("level") : "";
        SeriesView view = views.get(key);
        if (view != null) {
            view.level = level;
            view.season = view.season == null ? null : view.season.withWeeks(rows);
        }
        if (!level.isEmpty()) {
            tallyOf(key).ifPresent(tally -> tally.levels.merge(level, 1L, Long::sum));
        }
    }

    private void addExcess(SeriesKey key, List<StoredRow> rows) {
        SeriesView view = views.get(key);
        ExcessView excess = ExcessView.of(rows, judge.period(), view == null ? 0 : periods);
        if (view != null) {
            view.excess = excess;
        }
        if (excess.last() == judge.period().start(judge.newest())) {
            tallyOf(key).ifPresent(tally -> {
                tally.compared++;
                tally.inExcess += excess.above() ? 1 : 0;
            });
        }
    }

    private void fill(StoredTable table, BiConsumer<SeriesView, List<StoredRow>> filling) {
        Figures.forEachSeries(
                table,
                (key, rows) -> Optional.ofNullable(views.get(key)).ifPresent(view -> filling.accept(view, rows)));
    }

    private void shorten(SeriesView view) {
        int length = view.values.length();
        view.keepLast(periods);
        shortened |= view.values.length() < length;
        valueBytes += view.values.length();
    }

    /** Whether any count on the page is from 1 to below the limit. */
    boolean showsCountsBelow(int least) {
        return views.values().stream()
                .flatMap(view -> judge.kind() == Kind.COUNTS
                        ? Stream.of(view.values)
                        : Stream.of(view.numerators, view.denominators))
                .flatMap(Pattern.compile(",")::splitAsStream)
                .anyMatch(count -> count.length() == 1 && count.charAt(0) > '0' && count.charAt(0) < '0' + least);
    }

    /** Rates alone have no counts to leave out. */
    void suppressBelow(int least) {
        limit = least;
        if (judge.kind() == Kind.RATES && !origin.isProportion()) {
            return;
        }
        Map<SeriesView, String> directions =
                views.values().stream().collect(Collectors.toMap(view -> view, view -> view.direction));
        Map<SeriesView, String> levels =
                views.values().stream().collect(Collectors.toMap(view -> view, view -> view.level));
        Suppression.apply(views.values(), parents, judge, least, shortened);
        episodes = episodes.stream()
                .map(episode -> episode.suppressed(views.get(episode.key()), judge, shortened))
                .toList();
        for (SeriesView view : views.values().stream()
                .filter(each -> each.withheld && !each.aggregate)
                .toList()) {
            StratumCounts tally = requireNonNull(strata.get(view.stratum));
            StratumCounts.forget(tally.directions, requireNonNull(directions.get(view)));
            StratumCounts.forget(tally.levels, view.level.isEmpty() ? requireNonNull(levels.get(view)) : "");
            tally.forgetSums();
        }
        strata.values()
                .forEach(tally -> tally.afterwards = Objects.equals(tally.afterwards, 0L) ? tally.afterwards : null);
        // Their order would tell of their sizes.
        List<SeriesView> sorted = views.values().stream()
                .sorted(IMPORTANCE.reversed().thenComparing(view -> view.row().key()))
                .toList();
        views.clear();
        sorted.forEach(view -> views.put(view.row().key(), view));
    }

    /** Whether an estimate from the days up to that one may be shown. */
    boolean mayShowOn(SeriesKey key, int day) {
        return limit == 0 || (views.containsKey(key) && views.get(key).isAmpleOn(day, judge, limit));
    }

    Bulletin build(long mostBytes) {
        for (int kept = SeriesView.MOST_SIGNALS / 2;
                kept >= FEWEST_SIGNALS && fitting(mostBytes).size() < views.size();
                kept /= 2) {
            for (SeriesView view : views.values()) {
                view.keepLastSignals(kept);
            }
        }
        List<SeriesView> shown = fitting(mostBytes);
        if (limit > 0 && shown.size() < seriesInTables) {
            strata.values().forEach(StratumCounts::forgetSums);
        }
        return new Bulletin(
                judge.period().equals(Period.MONTH),
                judge.period().start(judge.newest()),
                Doubt.label(judge.doubt(judge.newest(), new double[1], 0, false, false)),
                shown,
                strata,
                strata.keySet().stream()
                        .filter(this::coversAllStrata)
                        .max(Comparator.comparingLong(
                                stratum -> Stream.of(stratum.split(MeasureNames.BETWEEN_PARTS, -1))
                                        .filter(AggregateNames::coversOthers)
                                        .count()))
                        .orElse(null),
                seriesInTables,
                shortened ? periods : null,
                parents,
                AlarmList.of(episodes, fixed, strata.values(), room));
    }

    private List<SeriesView> fitting(long mostBytes) {
        AtomicLong bytes = new AtomicLong();
        return views.values().stream()
                .takeWhile(view -> bytes.addAndGet(Report.json(view).getBytes(UTF_8).length) <= room.of(mostBytes))
                .toList();
    }

    /** Within the measure "RSV detections", the type RSV is all of it, unless another group has more. */
    private boolean coversAllStrata(String stratum) {
        double own = requireNonNull(strata.get(stratum)).sum;
        boolean largest = limit == 0
                && (judge.kind() == Kind.RATES || strata.values().stream().allMatch(other -> other.sum <= own));
        return Stream.of(stratum.split(MeasureNames.BETWEEN_PARTS, -1))
                .allMatch(cell -> AggregateNames.coversOthers(cell)
                        || (largest && !cell.isEmpty() && name.startsWith(cell + " ")));
    }

    /** The most important first, and also those that the page has no room for. */
    Map<SeriesKey, SeriesView> held() {
        return views;
    }

    boolean holdsAll() {
        return views.size() == seriesInTables;
    }
}
