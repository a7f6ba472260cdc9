package dev.epitrend.read.scan;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The last few days on which anything was reported, so that a mistyped one can be told from the true end. */
final class LastReports implements Serializable {
    /** More rows than this are no slip of the hand. */
    static final int MOST_STRAY = 3;

    /** The line is that of the first row. */
    record Day(long rows, long line) implements Serializable {}

    final NavigableMap<Integer, Day> days = new TreeMap<>();
    private int earliest = Integer.MIN_VALUE;

    void add(int day, long rows, long line) {
        if (day >= earliest) {
            days.merge(day, new Day(rows, line), (first, more) -> new Day(first.rows + more.rows, first.line));
            if (days.size() > MOST_STRAY) {
                days.pollFirstEntry();
                earliest = days.firstKey();
            }
        }
    }

    void addAll(LastReports later, long linesBefore) {
        later.days.forEach((day, seen) -> add(day, seen.rows, seen.line + linesBefore));
    }
}
