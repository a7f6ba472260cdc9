package dev.epitrend.report;

import dev.epitrend.place.BuiltIn;
import dev.epitrend.place.Match;
import dev.epitrend.series.SeriesKey;
import java.util.Map;

/**
 * One measure's part of the page.
 *
 * @param share from 0 to 1
 * @param matches the built-in shapes of each set of places, which all measures share since they take long to find
 */
record Room(double share, Map<Map<SeriesKey, String>, Match> matches) {
    Match builtIn(Map<SeriesKey, String> places) {
        return matches.computeIfAbsent(places, BuiltIn::match);
    }

    /** Its part of what the whole page can hold. */
    int of(long whole) {
        return (int) Math.ceil((double) whole * share);
    }
}
