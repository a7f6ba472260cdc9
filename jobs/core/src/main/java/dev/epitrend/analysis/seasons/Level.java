package dev.epitrend.analysis.seasons;

import dev.epitrend.platform.text.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How high a week is for its season. */
public enum Level {
    BASELINE,
    LOW,
    MEDIUM,
    HIGH,
    VERY_HIGH;

    private final String label = Wording.word(this).replace('-', ' ');

    /** As the tables have it: empty for none. */
    public static String label(@Nullable Level level) {
        return level == null ? "" : level.label;
    }

    /** Whether it is high or very high. */
    public static boolean isHigh(@Nullable Level level) {
        return level == HIGH || level == VERY_HIGH;
    }

    public static @Nullable Level labelled(String label) {
        return Arrays.stream(values())
                .filter(level -> level.label.equals(label))
                .findFirst()
                .orElse(null);
    }
}
