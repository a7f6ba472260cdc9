package dev.epitrend.series;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds series of counts, or both sides of proportions. */
public final class SeriesSum implements Serializable {
    private final CountSum counts;
    private @Nullable CountSum numerators;
    private @Nullable Population population;

    public SeriesSum(Period period) {
        this.counts = new CountSum(period);
    }

    /** Of a proportion, only the periods in which both sides are reported. */
    public SeriesSum add(Series part) {
        Proportion sides = part.proportion();
        if (sides == null) {
            counts.add(part, part.values());
        } else {
            numerators()
                    .add(
                            sides.numerator(),
                            sides.numerator()
                                    .values()
                                    .whereReported(sides.denominator().values()));
            counts.add(
                    sides.denominator(),
                    sides.denominator().values().whereReported(sides.numerator().values()));
        }
        return withPeople(part.population());
    }

    public SeriesSum add(SeriesSum other) {
        counts.add(other.counts);
        if (other.numerators != null) {
            numerators().add(other.numerators);
        }
        return other.population == null ? this : withPeople(other.population);
    }

    private CountSum numerators() {
        numerators = numerators != null ? numerators : new CountSum(counts.period);
        return numerators;
    }

    private SeriesSum withPeople(Population more) {
        population = population == null ? more : population.plus(more);
        return this;
    }

    /** Without a population of its own it has that of its parts, if each has one. */
    public Series series(SeriesKey key, Whereabouts whereabouts, Optional<Population> own, boolean aggregate) {
        Series sum = counts.series(
                key, whereabouts, own.orElse(Objects.requireNonNullElse(population, Population.UNKNOWN)), aggregate);
        return numerators == null
                ? sum
                : Proportion.of(numerators.series(key, whereabouts, Population.UNKNOWN, aggregate), sum, false);
    }
}
