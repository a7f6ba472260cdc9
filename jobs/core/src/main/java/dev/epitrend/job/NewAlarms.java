package dev.epitrend.job;

import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.SeriesKey;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The alarms of one measure that no earlier week's run has listed.
 *
 * @param leading the furthest above what was expected, in that order
 * @param widespread a sentence if most places have an alarm at once; otherwise empty
 */
public record NewAlarms(long count, List<Entry> leading, String widespread) {
    public static final NewAlarms NONE = new NewAlarms(0, List.of(), "");
    public static final int MOST_NAMED = 100;

    private static final int LEAST_WIDESPREAD = 5;

    /** The days are the last ones of its first and its last week. */
    public record Entry(SeriesKey key, DayRange days, Episode episode) implements Comparable<Entry>, Serializable {
        @Override
        public int compareTo(Entry other) {
            int order = Double.compare(other.ratio(), ratio());
            order = order != 0 ? order : key.compareTo(other.key);
            return order != 0 ? order : Integer.compare(days.first(), other.days.first());
        }

        private double ratio() {
            return Double.isNaN(episode.size().ratio()) ? 0 : episode.size().ratio();
        }
    }

    /** For the summary. Each comes with the name of its measure, which may be empty. */
    public static TextTable table(String title, List<Map.Entry<String, Entry>> alarms) {
        TextTable table = new TextTable(column -> column == 2 || column == 3);
        if (!alarms.isEmpty()) {
            table.add(title, "weeks ending", "cases", "expected", "reason");
        }
        for (Map.Entry<String, Entry> alarm : alarms) {
            Entry entry = alarm.getValue();
            Episode episode = entry.episode();
            Episode.Size size = episode.size();
            table.add(
                    (alarm.getKey().isEmpty() ? "" : alarm.getKey() + ": ")
                            + entry.key().label(),
                    entry.days().length() == 1
                            ? Days.date(entry.days().first()).toString()
                            : entry.days().toString(),
                    Double.isNaN(size.cases()) ? "" : Wording.amount(size.cases()),
                    Double.isNaN(size.expected()) ? "" : Wording.rounded(size.expected(), 1),
                    episode.reason().label() + (episode.isOver() ? "; already over" : ""));
        }
        return table;
    }

    public static boolean isWidespread(long alarmed, long places) {
        return alarmed >= LEAST_WIDESPREAD && 2 * alarmed > places;
    }
}
