package dev.epitrend.job.signals;

import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.job.Figure;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.Section;
import dev.epitrend.job.Topic;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.ResultWarning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The alarms of all series, reduced to what the summary and the gauges need. */
final class Alarms implements Serializable {
    private static final int SHOWN = 10;

    /** A series' latest alarm. The newest come first, and of those the furthest above their threshold. */
    private record Alarm(SeriesKey key, Signal signal) implements Comparable<Alarm>, Serializable {
        double excess() {
            return (double) signal.value() / (signal.threshold() + 1);
        }

        @Override
        public int compareTo(Alarm other) {
            int order = Integer.compare(other.signal.week(), signal.week());
            order = order != 0 ? order : Double.compare(other.excess(), excess());
            return order != 0 ? order : key.compareTo(other.key);
        }
    }

    /** Of the newest week. */
    private static final class Count implements Serializable {
        long series;
        long judged;
        long alarms;
        long begun;

        void add(Count other) {
            series += other.series;
            judged += other.judged;
            alarms += other.alarms;
            begun += other.begun;
        }
    }

    private final Leaders<Alarm> newest = new Leaders<>(SHOWN);
    private final Leaders<SeriesKey> failed = new Leaders<>(1);
    private final int newestWeek;
    private final Count parts = new Count();
    private final Count totals = new Count();
    private long failedFits;
    private boolean anySignal;

    Alarms(int newestWeek) {
        this.newestWeek = newestWeek;
    }

    Alarms add(JudgedSeries series) {
        Count count = series.total() ? totals : parts;
        count.series++;
        count.judged += series.signals().stream()
                .filter(signal -> signal.week() == newestWeek)
                .count();
        count.alarms += series.status() == null ? 0 : 1;
        count.begun += series.status() == AlarmStatus.NEW ? 1 : 0;
        anySignal |= !series.signals().isEmpty();
        if (series.failedFits() > 0) {
            failedFits += series.failedFits();
            failed.offer(series.key());
        }

        series.signals().stream()
                .filter(Signal::alarm)
                .reduce((earlier, later) -> later)
                .ifPresent(signal -> newest.offer(new Alarm(series.key(), signal)));
        return this;
    }

    Alarms merge(Alarms other) {
        newest.merge(other.newest);
        failed.merge(other.failed);
        parts.add(other.parts);
        totals.add(other.totals);
        failedFits += other.failedFits;
        anySignal |= other.anySignal;
        return this;
    }

    /** Only alarms of the input's last few weeks are shown: a series that ended long ago has latest weeks too. */
    void announce(JobContext context, Period period, int shownWeeks) {

        List<Alarm> recent = newest.inOrder().stream()
                .filter(alarm -> alarm.signal().week() > newestWeek - shownWeeks)
                .toList();
        context.measure(new Figure(
                "alarms", "The series with an alarm in the input's newest week.", parts.alarms + totals.alarms));
        context.measure(new Figure(
                "new_alarms", "Those of them that had none in the week before.", parts.begun + totals.begun));
        if (failedFits > 0) {
            context.warn(new ResultWarning.FitsFailed(
                    failedFits, failed.inOrder().get(0).label()));
        }
        if (!anySignal) {
            context.notice(
                    "signals is empty: no series has enough history. To judge a week, it needs reports for the nine weeks before, or for the three years before");
            return;
        }
        TextTable table = new TextTable(column -> column >= 2 && column <= 4);
        if (!recent.isEmpty()) {
            table.add("latest alarms", "week from", "count", "expected", "threshold");
        }
        for (Alarm alarm : recent) {
            Signal signal = alarm.signal();
            table.add(
                    alarm.key().label(),
                    Days.date(period.start(signal.week())).toString(),
                    Wording.number(signal.value()),
                    Wording.rounded(signal.expected(), 1),
                    Wording.amount(signal.threshold()),
                    Wording.word(signal.method()));
        }
        Topic topic = context.topic();
        long unjudged = parts.series - parts.judged;
        context.lead(new Section(
                "Unusual in " + period.describe(newestWeek) + ": " + verdict(topic),
                table,
                unjudged == 0
                        ? List.of()
                        : List.of(topic.members(unjudged) + " could not be judged in it, for lack of reports.")));
    }

    private String verdict(Topic topic) {
        List<String> found = new ArrayList<>();
        if (parts.judged > 0) {
            found.add(alarms(parts) + " among " + topic.members(parts.judged));
        }
        if (totals.alarms > 0 || (found.isEmpty() && totals.judged > 0)) {
            found.add(alarms(totals) + " among " + Wording.count(totals.judged, "total"));
        }
        return found.isEmpty() ? "that week could not be judged anywhere" : String.join(", and ", found);
    }

    private static String alarms(Count count) {
        return count.alarms == 0
                ? "no alarm"
                : Wording.count(count.alarms, "alarm") + " (" + Wording.number(count.begun) + " new)";
    }
}
