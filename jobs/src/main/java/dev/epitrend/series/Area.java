package dev.epitrend.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** All the series of one country or region, in key order. */
public record Area(String name, List<LocationSeries> locations) implements Serializable {
    public DailySeries total() {
        return total(location -> true);
    }

    public DailySeries total(Predicate<SeriesKey> included) {
        List<DailySeries> parts = new ArrayList<>();
        for (LocationSeries location : locations) {
            if (included.test(location.key())) {
                parts.add(location.counts());
            }
        }
        return DailySeries.sum(parts);
    }
}
