package dev.epitrend.series;

import java.io.Serializable;
import java.util.List;

/** Groups of whole numbers, such as ages, each from its bound up to the next. */
public record Bands(List<Long> bounds) implements Serializable {
    public static final String UNKNOWN = "unknown";

    /** NaN and what is below 0 are unknown. */
    public String of(double number) {
        if (Double.isNaN(number) || number < 0) {
            return UNKNOWN;
        }
        int above =
                (int) bounds.stream().filter(bound -> (double) bound <= number).count();
        long from = above == 0 ? 0 : bounds.get(above - 1);
        return above == bounds.size()
                ? from + "+"
                : bounds.get(above) == from + 1 ? Long.toString(from) : from + "-" + (bounds.get(above) - 1);
    }
}
