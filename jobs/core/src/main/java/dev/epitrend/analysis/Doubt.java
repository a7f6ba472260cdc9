package dev.epitrend.analysis;

import dev.epitrend.platform.text.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Why a value may be too low, or not comparable. Where several hold, the first is given. */
public enum Doubt {
    UNREPORTED,
    PART_MISSING,
    PARTS_CHANGED,
    LATE_REPORTS,
    NOT_OVER,
    LOOKS_INCOMPLETE,
    PROVISIONAL;

    private final String label = Wording.word(this).replace('-', ' ');

    /** As the tables have it: empty for none. */
    public static String label(@Nullable Doubt doubt) {
        return doubt == null ? "" : doubt.label;
    }

    public static @Nullable Doubt labelled(String label) {
        return Arrays.stream(values())
                .filter(doubt -> doubt.label.equals(label))
                .findFirst()
                .orElse(null);
    }

    /** Whether a fall cannot be told from missing reports. A nowcast has made up for the late ones. */
    public static boolean hidesFall(@Nullable Doubt doubt) {
        return doubt != null && doubt != LATE_REPORTS;
    }

    static @Nullable Doubt first(@Nullable Doubt one, @Nullable Doubt other) {
        return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
    }
}
