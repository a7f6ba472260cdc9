package dev.epitrend.analysis;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.Optional;

/** A location's slope. The natural order is the ranking: the steepest rise first, then by name. */
public record Trend(SeriesKey location, double slope) implements Comparable<Trend>, Serializable {
    /** None unless the series has two days in the range. */
    public static Optional<Trend> of(SeriesKey key, Values counts, DayRange range) {
        LineFit fit = LineFit.ofAllDays(counts, range);
        return fit.points() < 2 ? Optional.empty() : Optional.of(new Trend(key, fit.slope()));
    }

    @Override
    public int compareTo(Trend other) {
        int order = Double.compare(other.slope, slope);
        return order != 0 ? order : location.compareTo(other.location);
    }
}
