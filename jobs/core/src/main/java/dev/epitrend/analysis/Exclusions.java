package dev.epitrend.analysis;

import dev.epitrend.series.DayRange;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The times that are no guide to what is usual. */
public record Exclusions(List<DayRange> times) implements Serializable {
    public static final Exclusions NONE = new Exclusions(List.of());

    private static final int MOST_DAYS_TOLERATED = 60;

    /** Each day is then counted once, however the times overlap. */
    public static Exclusions of(List<DayRange> given) {
        List<DayRange> apart = new ArrayList<>();
        for (DayRange time :
                given.stream().sorted(Comparator.comparingInt(DayRange::first)).toList()) {
            boolean overlaps = !apart.isEmpty() && apart.get(apart.size() - 1).last() >= time.first();
            apart.add(overlaps ? apart.remove(apart.size() - 1).span(time) : time);
        }
        return new Exclusions(apart);
    }

    public boolean touches(DayRange days) {
        return daysIn(days) > 0;
    }

    /** Whether a season or a year has too many such days to be learnt from. */
    public boolean spoils(DayRange days) {
        return daysIn(days) > MOST_DAYS_TOLERATED;
    }

    private int daysIn(DayRange days) {
        int excluded = 0;
        for (DayRange time : times) {
            excluded += time.intersect(days).length();
        }
        return excluded;
    }

    /** As a clause that follows the times that are needed; empty if nothing is excluded. */
    public String clause() {
        return times.isEmpty()
                ? ""
                : " outside " + times.stream().map(DayRange::toString).collect(Collectors.joining(" and "))
                        + " (see --exclude)";
    }
}
