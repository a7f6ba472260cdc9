package dev.epitrend.finding;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Judge;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that the jobs found about one measure. Of very many series, only the most important are held. */
public final class Findings {
    private final String measure;
    private final Period period;
    private final int newest;
    private final Disclosure disclosure;
    private final Map<SeriesKey, SeriesFindings> series = new LinkedHashMap<>();
    private final Map<Stratum, SeriesFindings> placeSums = new HashMap<>();
    private final NavigableMap<Stratum, Tally> tallies = new TreeMap<>();
    private final SortedMap<String, String> parents = new TreeMap<>();
    private final List<MeasureFinding> ofMeasure = new ArrayList<>();
    private long leftOut;

    /**
     * @param measure empty in a run whose measure has no name
     * @param newest the slot of the newest period; {@link Judge#NONE} if no table has a whole one
     */
    public Findings(String measure, Period period, int newest, Disclosure disclosure) {
        this.measure = measure;
        this.period = period;
        this.newest = newest;
        this.disclosure = disclosure;
    }

    public String measure() {
        return measure;
    }

    /** Weeks or months. */
    public Period period() {
        return period;
    }

    public int newest() {
        return newest;
    }

    public boolean hasPeriod() {
        return newest != Judge.NONE;
    }

    public Kind kind() {
        return disclosure.kind();
    }

    public Disclosure disclosure() {
        return disclosure;
    }

    public void hold(SeriesFindings one) {
        series.put(one.key(), one);
        tallies.computeIfAbsent(one.key().stratum(), unseen -> new Tally());
    }

    /** For a series that there is no room for. It is still counted among its stratum's places. */
    public void leaveOut(SeriesFindings one) {
        leftOut++;
        Tally tally = tallies.computeIfAbsent(one.key().stratum(), unseen -> new Tally());
        if (!one.isSum()) {
            tally.add(one.isReported(), disclosure.hides() ? null : one.direction());
        }
    }

    /** Call it once, when all findings have been added. */
    public Findings countPlaces() {
        series.values().stream()
                .filter(one -> !one.isSum())
                .forEach(one -> tally(one.key().stratum()).add(one.isReported(), one.direction()));
        return this;
    }

    /** The most important first. */
    public Collection<SeriesFindings> series() {
        return series.values();
    }

    public Optional<SeriesFindings> series(SeriesKey key) {
        return Optional.ofNullable(series.get(key));
    }

    /** How many series there was no room for. */
    public long leftOut() {
        return leftOut;
    }

    /** In the order of the tables. */
    public Set<Stratum> strata() {
        return tallies.keySet();
    }

    /** A stratum from a table's cell, with the values that it had in the input. */
    public Stratum asRead(Stratum stored) {
        return tallies.containsKey(stored) ? requireNonNull(tallies.ceilingKey(stored)) : stored;
    }

    public Tally tally(Stratum stratum) {
        return tallies.getOrDefault(stratum, new Tally());
    }

    /** Where the input has no total: the sum of a stratum's places that report the newest period, if they may be added. Its location is empty. */
    public Optional<SeriesFindings> placeSum(Stratum stratum) {
        return Optional.ofNullable(placeSums.get(stratum));
    }

    void addPlaceSum(SeriesFindings sum) {
        placeSums.put(sum.key().stratum(), sum);
    }

    /** With --roll-up: by location, the sum that it goes into. */
    public SortedMap<String, String> parents() {
        return parents;
    }

    public void add(MeasureFinding finding) {
        ofMeasure.add(finding);
    }

    /** In the order in which their job gave them, which is that of importance. */
    public <T extends MeasureFinding> List<T> all(Class<T> type) {
        return ofMeasure.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
