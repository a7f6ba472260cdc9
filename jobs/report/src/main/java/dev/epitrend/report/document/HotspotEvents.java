package dev.epitrend.report.document;

import dev.epitrend.finding.MeasureFinding;
import dev.epitrend.job.Places;
import dev.epitrend.report.reading.MeasureResults;
import dev.epitrend.series.SeriesKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells each cluster once, though it is found in every group that has its cases. */
public final class HotspotEvents {
    private HotspotEvents() {}

    /** Those of all groups together come first. One that shares a place with an earlier one is the same event. */
    public static List<MeasureFinding.Hotspot> of(MeasureResults results) {
        Set<SeriesKey> taken = new HashSet<>();
        List<MeasureFinding.Hotspot> events = new ArrayList<>();
        results.findings().all(MeasureFinding.Hotspot.class).stream()
                .sorted(Comparator.comparing(hotspot -> !hotspot.stratum().equals(results.overall())))
                .forEachOrdered(hotspot -> {
                    Set<SeriesKey> places = placesOf(hotspot);
                    if (Collections.disjoint(taken, places)) {
                        events.add(hotspot);
                        taken.addAll(places);
                    }
                });
        return events;
    }

    public static Set<SeriesKey> placesOf(MeasureFinding.Hotspot hotspot) {
        return hotspot.members().stream()
                .map(member -> Places.placeOf(member.key()))
                .collect(Collectors.toSet());
    }
}
