package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears;
import dev.epitrend.series.Period;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Says whether earlier years had as many at about the same time. A season comes a few weeks early or late. */
final class UsualLevel {
    private static final int WEEKS_AROUND = 4;
    private static final double TOLERANCE = 1.5;
    /** A season has at least so many times the year's low level. */
    private static final int SEASON = 2;

    private final Observations seen;
    private final EarlierYears earlier;

    UsualLevel(Observations seen, Exclusions excluded) {
        this.seen = seen;
        this.earlier = new EarlierYears(seen.comparable(), excluded, EarlierYears.Likeness.ALWAYS);
    }

    /**
     * One earlier year will do. Without any, nothing is usual. Seasons vary in size, and a level that holds all year does
     * not, so outside a season only what lies above that level gets the tolerance.
     */
    boolean covers(int week) {
        if (earlier.moveTo(week).years() == 0) {
            return false;
        }
        double high = medianOfYears(this::highestAround);
        double low = medianOfYears(this::lowLevel);
        return seen.value(week) <= (high >= SEASON * low ? TOLERANCE * high : low + TOLERANCE * (high - low));
    }

    private double medianOfYears(IntToDoubleFunction figure) {
        double[] sorted = IntStream.range(0, earlier.years())
                .map(earlier::slot)
                .mapToDouble(figure)
                .sorted()
                .toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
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
        return reported(week - around(), week + around()).max().orElseThrow();
    }

    /** The lower quartile of the year around a week. */
    private double lowLevel(int week) {
        int half = seen.period().slotsInYear() / 2;
        double[] year = reported(week - half, week + half - 1).sorted().toArray();
        return year[year.length / 4];
    }

    private DoubleStream reported(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(seen.comparable()::isReported)
                .mapToDouble(seen.comparable()::at);
    }
}
