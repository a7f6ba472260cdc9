package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.job.signals.AlarmTables;
import dev.epitrend.job.signals.SignalsJob;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The episodes of one measure, as the page is given them.
 *
 * @param listed new ones first, and within each status the furthest above what was expected
 * @param counts by status; it also counts those that the page has no room for
 * @param fixed whether a limit was set, by which every reported value is judged
 */
record AlarmList(List<Listed> listed, Map<String, Long> counts, boolean fixed, boolean widespread) {
    private static final int MOST = 2000;
    private static final int FEWEST = 30;
    private static final Comparator<Listed> ORDER = Comparator.comparing(
                    (Listed alarm) -> requireNonNull(AlarmStatus.labelled(alarm.status)))
            .thenComparingDouble(alarm -> -alarm.surprise)
            .thenComparing(Listed::key);

    /** Its weeks are named by their first days. */
    record Listed(
            String location,
            String province,
            String stratum,
            int first,
            int last,
            @Nullable Double cases,
            @Nullable Double expected,
            double surprise,
            String reason,
            String status,
            String note) {
        static Listed of(
                SeriesKey key,
                DayRange weeks,
                double cases,
                double expected,
                String reason,
                String status,
                String note) {
            return new Listed(
                    key.location(),
                    key.province(),
                    key.stratum().toCell(),
                    weeks.first(),
                    weeks.last(),
                    Figures.rounded(cases, 6),
                    Figures.rounded(expected, 4),
                    Math.rint(100 * surprise(cases, expected)) / 100,
                    reason,
                    status,
                    note);
        }

        /** How far above the expectation, in deviations of a Poisson count. Where nothing was expected, that is 0. */
        private static double surprise(double cases, double expected) {
            double usual = Double.isNaN(expected) ? 0 : expected;
            return Double.isNaN(cases) ? 0 : (cases - usual) / Math.sqrt(usual + 1);
        }

        SeriesKey key() {
            return new SeriesKey(location, province, Stratum.fromCell(stratum));
        }

        /** An expectation is a mean of earlier counts, and so goes wherever any of those may be small. */
        Listed suppressed(@Nullable SeriesView view, Judge judge, boolean shortened) {
            boolean shown = view != null && view.showsAll(new DayRange(first, last), judge);
            return of(
                    key(),
                    new DayRange(first, last),
                    shown && cases != null ? cases : Double.NaN,
                    shown
                                    && expected != null
                                    && !shortened
                                    && !requireNonNull(view).hasMarks()
                            ? expected
                            : Double.NaN,
                    reason,
                    status,
                    note);
        }
    }

    /** In the table's order. A release without the table alarms knew only runs of alarms up to the newest week. */
    static List<Listed> read(TableFolder folder, Judge judge) {
        List<Listed> all = new ArrayList<>();
        Period weeks = judge.period();
        Optional<StoredTable> alarms = folder.beside(AlarmTables.ALARMS)
                .filter(any -> folder.origin(AlarmTables.ALARMS).sharesDataWith(folder.origin(SignalsJob.TABLE)));
        alarms.ifPresent(table -> table.forEach(row -> {
            if (AlarmStatus.labelled(row.text("status")) == null) {
                throw table.damaged("a row has an unknown status");
            }
            if (!row.text("muted").isEmpty()) {
                return;
            }
            all.add(Listed.of(
                    row.key(),
                    new DayRange(
                            weeks.start(weeks.slot(row.day("first_period"))),
                            weeks.start(weeks.slot(row.day("last_period")))),
                    row.number("cases"),
                    row.number("expected"),
                    row.text("reason"),
                    row.text("status"),
                    row.text("note")));
        }));
        folder.beside(SignalsJob.TABLE)
                .filter(any -> alarms.isEmpty())
                .ifPresent(table -> Figures.forEachSeries(table, (key, rows) -> {
                    int from = rows.size();
                    while (from > 0
                            && rows.get(from - 1).flag("alarm")
                            && weeks.slot(rows.get(from - 1).day("period_start"))
                                    == judge.newest() - rows.size() + from) {
                        from--;
                    }
                    List<StoredRow> run = rows.subList(from, rows.size());
                    if (!run.isEmpty()) {
                        all.add(Listed.of(
                                key,
                                new DayRange(run.get(0).day("period_start"), weeks.start(judge.newest())),
                                run.stream()
                                        .mapToDouble(row -> row.number("value"))
                                        .sum(),
                                run.stream()
                                        .mapToDouble(row -> row.number("expected"))
                                        .sum(),
                                run.get(0).text("method"),
                                AlarmStatus.label(run.size() == 1 ? AlarmStatus.NEW : AlarmStatus.CONTINUING),
                                ""));
                    }
                }));
        return all;
    }

    static Map<SeriesKey, AlarmStatus> statuses(List<Listed> all) {
        return all.stream()
                .collect(Collectors.toMap(
                        Listed::key, alarm -> requireNonNull(AlarmStatus.labelled(alarm.status)), AlarmStatus::first));
    }

    static AlarmList of(List<Listed> all, boolean fixed, Collection<StratumCounts> strata, Room room) {
        return new AlarmList(
                all.stream()
                        .sorted(ORDER)
                        .limit(Math.max(FEWEST, room.of(MOST)))
                        .toList(),
                all.stream().collect(Collectors.groupingBy(Listed::status, TreeMap::new, Collectors.counting())),
                fixed,
                false);
    }
}
