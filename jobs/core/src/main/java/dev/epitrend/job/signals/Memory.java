package dev.epitrend.job.signals;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.analysis.signals.EpisodeSearch;
import dev.epitrend.job.Earlier;
import dev.epitrend.job.JobContext;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import dev.epitrend.warning.ResultWarning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the run before knew of the episodes. Weeks are slots.
 *
 * @param listed the rows of its table alarms; null if there was no run before
 * @param seen those of alarm_history; null if that is lacking
 * @param until its newest week
 */
record Memory(
        int newest,
        @Nullable Map<SeriesKey, List<Listed>> listed,
        @Nullable Map<SeriesKey, List<Seen>> seen,
        int until) implements Serializable {
    /** Late reports are noticed in so many weeks, even if the episode that they raise is over. */
    private static final int WATCHED_WEEKS = 12;

    /** The last field says that its run failed, so that it is still new. */
    record Listed(
            int first,
            int last,
            double expected,
            Episode.Reason reason,
            AlarmStatus status,
            int firstShown,
            boolean untold)
            implements Serializable {}

    record Seen(int first, int last, boolean over) implements Serializable {}

    static Memory of(JobContext context) {
        int newest = context.judge().newest();
        Earlier earlier = context.earlier(AlarmTables.ALARMS);
        if (earlier instanceof Earlier.Found found) {
            try {
                Memory memory = read(found, context.earlier(AlarmTables.HISTORY), context.judge());
                if (memory.until <= newest) {
                    return memory;
                }
                earlier = new Earlier.Unusable(found.rows().address() + " is from a later week");
            } catch (Failure failure) {
                if (failure.status() != ExitStatus.BAD_INPUT) {
                    throw failure;
                }
                earlier = Earlier.Unusable.of(failure);
            }
        }
        if (earlier instanceof Earlier.Unusable unusable) {
            context.warn(new ResultWarning.NoMemory(unusable.reason()));
            return new Memory(newest, Map.of(), Map.of(), newest - 1);
        }
        return new Memory(newest, null, null, newest);
    }

    private static Memory read(Earlier.Found alarms, Earlier history, Judge judge) {
        Period weeks = judge.period();
        Map<SeriesKey, List<Listed>> listed = bySeries(alarms.rows(), row -> {
            AlarmStatus status = AlarmStatus.labelled(row.text("status"));
            Episode.Reason reason = Episode.Reason.labelled(row.text("reason")).orElse(null);
            if (status == null || reason == null) {
                throw alarms.rows().damaged("a row has an unknown reason or status");
            }
            return new Listed(
                    weeks.slot(row.day("first_period")),
                    weeks.slot(row.day("last_period")),
                    row.number("expected"),
                    reason,
                    status,
                    weeks.slot(row.day("first_shown")),
                    alarms.failed() && status == AlarmStatus.NEW);
        });
        int until = alarms.newest() != null
                ? weeks.slot(alarms.newest())
                : listed.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(row -> Math.max(row.last(), row.firstShown()))
                        .max()
                        .orElse(judge.newest() - 1);
        return new Memory(
                judge.newest(),
                listed,
                history.table()
                        .filter(table -> table.output().equals(alarms.rows().output()))
                        .map(table -> bySeries(
                                table,
                                row -> new Seen(
                                        weeks.slot(row.day("first_period")),
                                        weeks.slot(row.day("last_period")),
                                        row.flag("over"))))
                        .orElse(null),
                until);
    }

    private static <T> Map<SeriesKey, List<T>> bySeries(StoredTable table, Function<StoredRow, T> reading) {
        Map<SeriesKey, List<T>> rows = new HashMap<>();
        table.forEach(row ->
                rows.computeIfAbsent(row.key(), first -> new ArrayList<>()).add(reading.apply(row)));
        return rows;
    }

    /** The first week in which an episode may be news. */
    int from() {
        return Math.min(newest - WATCHED_WEEKS + 1, until - 1);
    }

    /** The series in which that run, of an earlier week, left an episode open. */
    Stream<SeriesKey> open() {
        return listed == null || until == newest
                ? Stream.empty()
                : listed.entrySet().stream()
                        .filter(rows -> rows.getValue().stream().anyMatch(row -> wasLasting(rows.getKey(), row)))
                        .map(Map.Entry::getKey);
    }

    /** Those of a series' episodes that are listed, and those of the run before that revised figures have done away with. */
    List<Alarm> review(SeriesKey key, List<Episode> episodes, EpisodeSearch search) {
        List<Listed> rows = listed == null ? List.of() : listed.getOrDefault(key, List.of());
        List<Alarm> alarms = new ArrayList<>();
        for (Episode episode : episodes) {
            List<Listed> same = rows.stream()
                    .filter(row -> overlaps(episode, row.first(), row.last()))
                    .toList();
            if (!episode.isOver()
                    || (same.isEmpty()
                            ? isNews(key, episode, search)
                            : same.stream().anyMatch(row -> isDue(key, row) || episode.last() > row.last()))) {
                int firstShown = same.stream()
                        .mapToInt(row -> row.untold() ? newest : row.firstShown())
                        .min()
                        .orElse(listed == null ? episode.first() : newest);
                alarms.add(new Alarm(episode, firstShown, firstShown == newest, List.of()));
            }
        }
        for (Listed row : rows) {
            if (isDue(key, row)
                    && row.firstShown() < newest
                    && episodes.stream().noneMatch(episode -> overlaps(episode, row.first(), row.last()))) {
                alarms.add(new Alarm(
                        search.over(row.first(), row.last(), row.expected(), row.reason(), newest),
                        row.firstShown(),
                        false,
                        List.of()));
            }
        }
        alarms.sort(Comparator.comparingInt(alarm -> alarm.episode().first()));
        return alarms;
    }

    private static boolean overlaps(Episode episode, int first, int last) {
        return first <= episode.last() && episode.first() <= last;
    }

    /** Whether it must be listed again although it is over. A second run in one week says what the first said. */
    private boolean isDue(SeriesKey key, Listed row) {
        return until == newest || row.untold() || wasLasting(key, row);
    }

    private boolean wasLasting(SeriesKey key, Listed row) {
        if (row.status() == AlarmStatus.CONTINUING || row.status() == AlarmStatus.ENDED) {
            return row.status() == AlarmStatus.CONTINUING;
        }
        return seen(key)
                .filter(same -> same.first() == row.first() && same.last() == row.last())
                .findFirst()
                .map(same -> !same.over())
                .orElse(row.last() >= until - 1);
    }

    /** For an episode that is over, and that the run before did not list. */
    private boolean isNews(SeriesKey key, Episode episode, EpisodeSearch search) {
        if (listed == null) {
            return episode.endedIn() >= from() && episode.endedIn() == search.newestSettled(newest);
        }
        return seen == null
                ? episode.endedIn() > until
                : episode.last() >= from() && seen(key).noneMatch(same -> overlaps(episode, same.first(), same.last()));
    }

    private Stream<Seen> seen(SeriesKey key) {
        return seen == null ? Stream.empty() : seen.getOrDefault(key, List.of()).stream();
    }
}
