package dev.epitrend.series;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/**
 * The table of {@code --population}.
 *
 * @param byStratum false if each size holds for all of a place's strata
 */
public record Populations(Map<SeriesKey, Double> sizes, boolean byStratum) implements Serializable {
    public Optional<Population> of(SeriesKey key) {
        return Optional.ofNullable(sizes.get(byStratum ? key : SeriesKey.of(key.location(), key.province())))
                .map(Population::of);
    }
}
