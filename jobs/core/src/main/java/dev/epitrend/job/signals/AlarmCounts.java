package dev.epitrend.job.signals;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.job.Figure;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.NewAlarms;
import dev.epitrend.job.Section;
import dev.epitrend.job.Topic;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.ResultWarning;
import dev.epitrend.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The alarms of all series, reduced to what the summary, the gauges and the table latest need. */
final class AlarmCounts implements Serializable {
    private static final int SHOWN = 10;
    /** So many cases in a week that nothing can judge are worth a word. */
    private static final int MANY_CASES = 10;

    private record Unjudged(SeriesKey key, double cases) implements Comparable<Unjudged>, Serializable {
        @Override
        public int compareTo(Unjudged other) {
            return cases != other.cases ? Double.compare(other.cases, cases) : key.compareTo(other.key);
        }
    }

    private final Period weeks;
    private final Map<SeriesKey, AlarmStatus> statuses = new HashMap<>();
    private final Map<AlarmStatus, Long> episodes = new EnumMap<>(AlarmStatus.class);
    private final Set<Long> knownLines = new HashSet<>();
    private final Leaders<NewAlarms.Entry> begun = new Leaders<>(NewAlarms.MOST_NAMED);
    private final Leaders<NewAlarms.Entry> continuing = new Leaders<>(SHOWN);
    private final Leaders<Unjudged> largestUnjudged = new Leaders<>(3);
    private final Leaders<SeriesKey> failed = new Leaders<>(1);
    /** Without totals, as are the next two. */
    private long judged;

    private long unjudged;
    private long raised;
    private long failedFits;

    AlarmCounts(Period weeks) {
        this.weeks = weeks;
    }

    AlarmCounts add(JudgedSeries series) {
        series.status().ifPresent(status -> statuses.put(series.key(), status));
        for (Alarm alarm : series.alarms()) {
            Episode episode = alarm.episode();
            episodes.merge(alarm.status(), 1L, Long::sum);
            alarm.known().forEach(row -> knownLines.add(row.line()));
            if (AlarmStatus.isRaised(alarm.status())) {
                (alarm.isNew() ? begun : continuing)
                        .offer(new NewAlarms.Entry(
                                series.key(),
                                new DayRange(weeks.end(episode.first()), weeks.end(episode.last())),
                                episode));
            }
        }
        boolean isRaised = series.status().filter(AlarmStatus::isRaised).isPresent();
        if (!series.total()) {
            judged += series.judged() || isRaised ? 1 : 0;
            unjudged += series.judged() || isRaised ? 0 : 1;
            raised += isRaised ? 1 : 0;
        }
        if (!series.judged() && series.alarms().isEmpty() && series.newest() >= MANY_CASES) {
            largestUnjudged.offer(new Unjudged(series.key(), series.newest()));
        }
        if (series.failedFits() > 0) {
            failedFits += series.failedFits();
            failed.offer(series.key());
        }
        return this;
    }

    AlarmCounts merge(AlarmCounts other) {
        statuses.putAll(other.statuses);
        other.episodes.forEach((status, count) -> episodes.merge(status, count, Long::sum));
        knownLines.addAll(other.knownLines);
        begun.merge(other.begun);
        continuing.merge(other.continuing);
        largestUnjudged.merge(other.largestUnjudged);
        failed.merge(other.failed);
        judged += other.judged;
        unjudged += other.unjudged;
        raised += other.raised;
        failedFits += other.failedFits;
        return this;
    }

    /** Only of the series that have a listed episode. */
    Map<SeriesKey, AlarmStatus> statuses() {
        return statuses;
    }

    Set<Long> knownLines() {
        return knownLines;
    }

    Optional<Warning> failedFits() {
        return failed.inOrder().stream().findFirst().map(key -> new ResultWarning.FitsFailed(failedFits, key.label()));
    }

    void announce(JobContext context) {
        long fresh = episodes.getOrDefault(AlarmStatus.NEW, 0L);
        context.measure(new Figure(
                "alarms",
                "The series with an alarm that is new or continuing.",
                statuses.values().stream().filter(AlarmStatus::isRaised).count()));
        context.measure(new Figure("new_alarms", "The episodes that no earlier week's run has listed.", fresh));
        failedFits().ifPresent(context::warn);
        Topic topic = context.topic();
        boolean widespread = NewAlarms.isWidespread(raised, judged);
        context.raise(new NewAlarms(
                fresh,
                begun.inOrder(),
                widespread
                        ? "a widespread rise, with alarms in " + Wording.number(raised) + " of " + topic.members(judged)
                        : ""));
        List<String> notes = new ArrayList<>();
        if (unjudged > 0) {
            notes.add(
                    topic.members(unjudged)
                            + " could not be judged in it: that takes reports for the nine weeks before, or for the three years before.");
        }
        if (!largestUnjudged.inOrder().isEmpty()) {
            notes.add("No alarm is no all-clear for "
                    + Wording.list(largestUnjudged.inOrder().stream()
                            .map(each -> each.key().label() + " (" + Wording.amount(each.cases()) + ")")
                            .toList())
                    + ", which nothing can judge yet; --alarm-at needs no history.");
        }
        TextTable table = NewAlarms.table(
                "continuing",
                widespread
                        ? List.of()
                        : continuing.inOrder().stream()
                                .map(entry -> Map.entry("", entry))
                                .toList());
        String found = episodes.entrySet().stream()
                .map(count -> Wording.number(count.getValue()) + " " + AlarmStatus.label(count.getKey()))
                .collect(Collectors.joining(", "));
        String verdict = judged == 0 && found.isEmpty()
                ? "no single place could be judged"
                : (found.isEmpty() ? "no alarm" : found)
                        + (judged == 0
                                ? ""
                                : "; " + (found.isEmpty() ? "" : Wording.number(raised) + " of ")
                                        + topic.members(judged) + (found.isEmpty() ? " judged" : " with an alarm"));
        if (context.judge().newest() != Judge.NONE) {
            context.lead(new Section(
                    "Alarms in " + weeks.describe(context.judge().newest()) + ": " + verdict, table, notes));
        }
    }
}
