package dev.epitrend.stream;

import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.SortedMap;

/** Counts that replace a country's earlier ones, and may lengthen its series at either end. */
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

    DayRange days() {
        return isEmpty() ? DayRange.NONE : new DayRange(days[0], days[days.length - 1]);
    }

    DailySeries applyTo(DailySeries earlier) {
        DayRange span = earlier.days().span(days());
        long[] patched = new long[span.length()];
        Arrays.setAll(patched, i -> earlier.reportOn(span.first() + i));
        for (int i = 0; i < days.length; i++) {
            patched[days[i] - span.first()] = counts[i];
        }
        return new DailySeries(span.first(), patched);
    }
}
