package dev.epitrend.analysis.seasons;

import dev.epitrend.platform.text.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a value lies among those of {@link EarlierYears}. */
public enum Zone {
    BELOW,
    USUAL,
    ABOVE,
    ABOVE_ALL;

    private final String label = Wording.word(this).replace('-', ' ');

    /** Null without a value, or with too few years. */
    public static @Nullable Zone of(double value, EarlierYears earlier) {
        if (Double.isNaN(value) || earlier.years() < EarlierYears.LEAST_YEARS) {
            return null;
        }
        if (value > earlier.high()) {
            return value > earlier.highest() ? ABOVE_ALL : ABOVE;
        }
        return value < earlier.low() ? BELOW : USUAL;
    }

    /** As the tables have it: empty for none. */
    public static @Nullable Zone labelled(String label) {
        return Arrays.stream(values())
                .filter(zone -> zone.label.equals(label))
                .findFirst()
                .orElse(null);
    }

    public static String label(@Nullable Zone zone) {
        return zone == null ? "" : zone.label;
    }
}
