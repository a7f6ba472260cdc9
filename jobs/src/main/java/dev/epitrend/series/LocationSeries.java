package dev.epitrend.series;

import java.io.Serializable;
import java.util.List;

/** One location's daily counts, with the corrections that were met in making them. */
public record LocationSeries(SeriesKey key, Whereabouts whereabouts, DailySeries counts, List<Correction> corrections)
        implements Serializable {
    public LocationSeries within(DayRange range) {
        List<Correction> kept = corrections.stream()
                .filter(correction -> range.contains(correction.day()))
                .toList();
        return new LocationSeries(key, whereabouts, counts.within(range), kept);
    }
}
