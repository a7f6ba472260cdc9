package dev.epitrend.stream;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.SortedMap;

/** Counts that replace a country's earlier ones, and may lengthen its series at either end. A retraction may shorten it. */
final class Patch implements Serializable {
    private final String country;
    private final int[] days;
    private final long[] counts;

    Patch(String country, SortedMap<Integer, Long> countsByDay) {
        this.country = country;
        this.days = countsByDay.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.counts = countsByDay.values().stream().mapToLong(Long::longValue).toArray();
    }

    String country() {
        return country;
    }

    boolean isEmpty() {
        return days.length == 0;
    }

    Values applyTo(Values earlier) {
        DayRange span = earlier.days();
        for (int i = 0; i < days.length; i++) {
            span = counts[i] == Message.RETRACTED ? span : span.span(new DayRange(days[i], days[i]));
        }
        int first = span.first();
        long[] patched = new long[span.length()];
        Arrays.setAll(patched, i -> earlier.reportOn(first + i));
        for (int i = 0; i < days.length; i++) {
            if (span.contains(days[i])) {
                patched[days[i] - first] = counts[i] == Message.RETRACTED ? Values.UNREPORTED : counts[i];
            }
        }
        Values series = Values.ofDays(first, patched);
        return span.isEmpty()
                ? series
                : series.within(new DayRange(end(series, first, 1), end(series, span.last(), -1)));
    }

    /** An end that was retracted moves inwards to the nearest day that has a report, or that this patch has sent. */
    private int end(Values series, int end, int inwards) {
        int day = end;
        if (sentFor(end).equals(OptionalLong.of(Message.RETRACTED))) {
            while (series.days().contains(day)
                    && !series.isReported(day)
                    && sentFor(day).orElse(Message.RETRACTED) == Message.RETRACTED) {
                day += inwards;
            }
        }
        return day;
    }

    private OptionalLong sentFor(int day) {
        int at = Arrays.binarySearch(days, day);
        return at < 0 ? OptionalLong.empty() : OptionalLong.of(counts[at]);
    }
}
