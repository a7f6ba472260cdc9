package dev.epitrend.finding;

import java.util.function.IntFunction;

/** A {@link Shown} figure for each of some consecutive periods, held without an object for each. */
public final class ShownValues {
    private static final double SMALL = Double.NEGATIVE_INFINITY;

    private final int first;
    private final double[] values;
    private int limit;

    public ShownValues(int first, int last, IntFunction<Shown> figures) {
        this.first = first;
        this.values = new double[Math.max(0, last - first + 1)];
        for (int at = 0; at < values.length; at++) {
            Shown figure = figures.apply(first + at);
            values[at] = figure.isSmall() ? SMALL : figure.value();
            limit = Math.max(limit, figure.limit());
        }
    }

    /** The slot of the first period. */
    public int first() {
        return first;
    }

    public int last() {
        return first + values.length - 1;
    }

    /** None outside its periods. */
    public Shown at(int slot) {
        if (slot < first || slot > last()) {
            return Shown.NONE;
        }
        return values[slot - first] == SMALL ? Shown.below(limit) : Shown.exactly(values[slot - first]);
    }
}
