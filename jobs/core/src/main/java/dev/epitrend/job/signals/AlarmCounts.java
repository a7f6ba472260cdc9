package dev.epitrend.job.signals;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.analysis.signals.SeriesDetectors;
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
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The alarms of all series, and how many series could be judged, for the summary and the gauges. */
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

    private final List<Alarm> alarms = new ArrayList<>();
    /** The series that have an alarm and are sums of others. */
    private final Set<SeriesKey> totals = new HashSet<>();

    private final Leaders<Unjudged> largestUnjudged = new Leaders<>(3);
    private final Leaders<SeriesKey> failed = new Leaders<>(1);
    /** Without totals, as is the next. */
    private long judged;

    private long unjudged;
    private long failedFits;

    AlarmCounts add(JudgedSeries series) {
        alarms.addAll(series.alarms());
        if (!series.total()) {
            boolean isJudged = series.judged()
                    || series.alarms().stream().map(Alarm::status).anyMatch(AlarmStatus::isRaised);
            judged += isJudged ? 1 : 0;
            unjudged += isJudged ? 0 : 1;
        } else if (!series.alarms().isEmpty()) {
            totals.add(series.key());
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
        alarms.addAll(other.alarms);
        totals.addAll(other.totals);
        largestUnjudged.merge(other.largestUnjudged);
        failed.merge(other.failed);
        judged += other.judged;
        unjudged += other.unjudged;
        failedFits += other.failedFits;
        return this;
    }

    /** In the order of the table, and before those of one event are muted. */
    List<Alarm> alarms() {
        return alarms.stream()
                .sorted(Comparator.comparing(Alarm::key)
                        .thenComparingInt(alarm -> alarm.episode().first()))
                .toList();
    }

    Optional<Warning> failedFits() {
        return failed.inOrder().stream().findFirst().map(key -> new ResultWarning.FitsFailed(failedFits, key.label()));
    }

    void announce(JobContext context, List<Alarm> told) {
        Period weeks = context.judge().period();
        Map<AlarmStatus, Long> episodes = new EnumMap<>(AlarmStatus.class);
        Set<SeriesKey> alarmed = new HashSet<>();
        Leaders<NewAlarms.Entry> begun = new Leaders<>(NewAlarms.MOST_NAMED);
        Leaders<NewAlarms.Entry> continuing = new Leaders<>(SHOWN);
        for (Alarm alarm : told) {
            Episode episode = alarm.episode();
            episodes.merge(alarm.status(), 1L, Long::sum);
            if (AlarmStatus.isRaised(alarm.status())) {
                alarmed.add(alarm.key());
                (alarm.isNew() ? begun : continuing)
                        .offer(new NewAlarms.Entry(
                                alarm.key(),
                                new DayRange(weeks.end(episode.first()), weeks.end(episode.last())),
                                episode));
            }
        }
        long raised = alarmed.stream().filter(key -> !totals.contains(key)).count();
        long fresh = episodes.getOrDefault(AlarmStatus.NEW, 0L);
        context.measure(new Figure("alarms", "The series with an alarm that is new or continuing.", alarmed.size()));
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
            notes.add(topic.members(unjudged)
                    + " could not be judged in it: that takes reports for "
                    + (SeriesDetectors.hasSignals(context.judge().kind(), weeks)
                            ? "the nine weeks before, or for "
                            : "")
                    + "the three years before.");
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
