package dev.epitrend.analysis.forecast;

import dev.epitrend.series.Stratum;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is needed, beside a series itself, to describe its situation.
 *
 * @param shortfall that of all series
 * @param year the periods in a year
 */
record Surroundings(
        Map<Stratum, Group> strata, List<Lead> leads, Shortfall shortfall, double year, int newest, int horizons)
        implements Serializable {
    /** What its series did together, and what each lead says of them. */
    record Group(Peers peers, List<Guide> guides) implements Serializable {}

    Surroundings among(List<Track> tracks, Shortfall common) {
        Map<Stratum, Group> found = new HashMap<>();
        tracks.stream()
                .collect(Collectors.groupingBy(track -> track.key.stratum()))
                .forEach((name, own) -> found.put(name, stratum(own)));
        return new Surroundings(found, leads, common, year, newest, horizons);
    }

    private Group stratum(List<Track> own) {
        Peers peers = new Peers(own);
        return new Group(
                peers,
                leads.stream()
                        .map(lead -> new Guide(lead, own.get(0).key.stratum(), peers))
                        .toList());
    }

    /** A series of a stratum that the sample lacks is its own peer. */
    Group of(Track track) {
        Group known = strata.get(track.key.stratum());
        return known != null ? known : stratum(List.of(track));
    }

    Situation situation(Track track, Group own, int slot, boolean replayed) {
        double[] led = null;
        for (int lead = 0; lead < leads.size(); lead++) {
            Guide guide = own.guides().get(lead);
            if (guide.speaksAt(slot, replayed)) {
                led = led != null ? led : new double[leads.size() * Guide.FEATURES];
                System.arraycopy(guide.features(track, slot), 0, led, lead * Guide.FEATURES, Guide.FEATURES);
            }
        }
        return new Situation(track, slot, own.peers(), led, year, horizons + 1);
    }
}
