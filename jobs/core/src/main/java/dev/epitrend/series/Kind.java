package dev.epitrend.series;

/** What a measure's values are. Every kind is held in longs, so that one reading serves all. */
public enum Kind {
    /** Whole numbers, which add up. */
    COUNTS,
    /** Any numbers, which do not add up. A long holds the bits of a double. */
    RATES,
    /** The percentages of a {@link Proportion}, held like rates. */
    PROPORTIONS;

    public static long packRate(double rate) {
        // Adding 0 turns -0.0, whose bits stand for "unreported", into 0.0.
        return Double.doubleToLongBits(rate + 0.0);
    }

    /** NaN for {@link Values#UNREPORTED}. */
    public double unpack(long value) {
        if (value == Values.UNREPORTED) {
            return Double.NaN;
        }
        return this == COUNTS ? (double) value : Double.longBitsToDouble(value);
    }

    /** The highest value that there can be. */
    public double ceiling() {
        return this == PROPORTIONS ? Proportion.WHOLE : Double.POSITIVE_INFINITY;
    }
}
