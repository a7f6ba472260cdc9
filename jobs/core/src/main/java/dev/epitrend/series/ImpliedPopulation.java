package dev.epitrend.series;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Works a population out from counts and the incidences that were published beside them. An incidence is rounded, so
 * each period gives a range of sizes. Successive periods narrow that range, until the publisher takes another size.
 */
public final class ImpliedPopulation {

    /** A range whose ends are further apart than this is no size worth giving. */
    private static final double WIDEST = 1.05;
    /** For incidences that are published with all the digits of a double. */
    private static final double FLOATING_ERROR = 1e-9;

    private ImpliedPopulation() {}

    /** The incidences are per 100,000 people, by slot. */
    public static Population of(Values counts, NavigableMap<Integer, Double> incidences) {
        int decimals = incidences.values().stream()
                .mapToInt(rate -> BigDecimal.valueOf(rate).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        double rounding = Math.pow(10, -decimals) / 2;
        SortedMap<Integer, Double> sizes = new TreeMap<>();
        Range range = null;
        for (Map.Entry<Integer, Double> period : incidences.descendingMap().entrySet()) {
            double count = counts.at(period.getKey());
            if (count > 0) {
                double error = rounding + FLOATING_ERROR * period.getValue();
                Range own = new Range(
                        counts.period().start(period.getKey()),
                        Population.RATE_BASE * count / (period.getValue() + error),
                        Population.RATE_BASE * count / Math.max(0, period.getValue() - error));
                if (range != null && !range.meets(own)) {
                    range.addTo(sizes);
                    range = null;
                }
                range = range == null ? own : range.narrowedBy(own);
            }
        }
        if (range != null) {
            range.addTo(sizes);
        }
        return sizes.isEmpty() ? Population.UNKNOWN : new Population(sizes).asImplied();
    }

    /** The sizes that agree with all periods from a day on. */
    private record Range(int from, double least, double most) {
        boolean meets(Range other) {
            return least <= other.most && other.least <= most;
        }

        Range narrowedBy(Range earlier) {
            return new Range(earlier.from, Math.max(least, earlier.least), Math.min(most, earlier.most));
        }

        void addTo(SortedMap<Integer, Double> sizes) {
            if (most <= WIDEST * least) {
                sizes.put(from, (least + most) / 2);
            }
        }
    }
}
