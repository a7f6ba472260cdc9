package dev.epitrend.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series' population, which may change with time. */
public final class Population implements Serializable {
    public static final Population UNKNOWN = new Population(new TreeMap<>());

    /** The people that a rate is given for. */
    public static final double RATE_BASE = 100_000;

    static final Population NOBODY = of(0);

    private final int[] days;
    private final double[] sizes;
    /** Null unless it is unknown, and yet follows from a published incidence. */
    private final @Nullable Population implied;

    /** Each size holds from its day on, and the first also before that. */
    public Population(SortedMap<Integer, Double> sizesByDay) {
        this(sizesByDay, null);
    }

    private Population(SortedMap<Integer, Double> sizesByDay, @Nullable Population implied) {
        this.implied = implied;
        days = new int[sizesByDay.size()];
        sizes = new double[days.length];
        int i = 0;
        for (Map.Entry<Integer, Double> size : sizesByDay.entrySet()) {
            days[i] = size.getKey();
            sizes[i++] = size.getValue();
        }
    }

    public static Population of(double size) {
        return new Population(new TreeMap<>(Map.of(0, size)));
    }

    /** These sizes as an estimate, which no job divides by. */
    Population asImplied() {
        return new Population(new TreeMap<>(), this);
    }

    /** What follows from a published incidence. See {@link ImpliedPopulation}. */
    public Population implied() {
        return implied == null ? UNKNOWN : implied;
    }

    public boolean isKnown() {
        return days.length > 0;
    }

    /** Unknown unless both are known. */
    public Population plus(Population other) {
        if (implied != null && other.implied != null) {
            return implied.plus(other.implied).asImplied();
        }
        if (!isKnown() || !other.isKnown()) {
            return UNKNOWN;
        }
        if (this == NOBODY) {
            return other;
        }
        SortedMap<Integer, Double> sums = new TreeMap<>();
        IntStream.concat(Arrays.stream(days), Arrays.stream(other.days))
                .forEach(day -> sums.put(day, on(day) + other.on(day)));
        return new Population(sums);
    }

    public boolean isSameAs(Population other) {
        return Arrays.equals(days, other.days)
                && Arrays.equals(sizes, other.sizes)
                && (implied == null ? other.implied == null : implied.isSameAs(other.implied()));
    }

    /** NaN if it is not known. */
    public double on(int day) {
        int found = Arrays.binarySearch(days, day);
        return isKnown() ? sizes[found >= 0 ? found : Math.max(0, -found - 2)] : Double.NaN;
    }
}
