package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears;
import dev.epitrend.series.Period;
import java.util.stream.IntStream;

/** Says whether earlier years had as many at about the same time. A season comes a few weeks early or late. */
final class UsualLevel {
    private static final int WEEKS_AROUND = 4;
    private static final double TOLERANCE = 1.5;

    private final Observations seen;
    private final EarlierYears earlier;

    UsualLevel(Observations seen, Exclusions excluded) {
        this.seen = seen;
        this.earlier = new EarlierYears(seen.comparable(), excluded, EarlierYears.Likeness.ALWAYS);
    }

    /** One earlier year will do. Without any, nothing is usual. */
    boolean covers(int week) {
        int years = earlier.moveTo(week).years();
        double[] highest = IntStream.range(0, years)
                .mapToDouble(year -> highestAround(earlier.slot(year)))
                .sorted()
                .toArray();
        return years > 0 && seen.value(week) <= TOLERANCE * (highest[(years - 1) / 2] + highest[years / 2]) / 2;
    }

    /** The week itself if no year counts. */
    int comparedFrom(int week) {
        int years = earlier.moveTo(week).years();
        return years == 0 ? week : Math.max(seen.values().first(), earlier.slot(years - 1) - around());
    }

    private int around() {
        return seen.period().equals(Period.MONTH) ? 1 : WEEKS_AROUND;
    }

    private double highestAround(int week) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int near = week - around(); near <= week + around(); near++) {
            highest = seen.comparable().at(near) > highest ? seen.comparable().at(near) : highest;
        }
        return highest;
    }
}
