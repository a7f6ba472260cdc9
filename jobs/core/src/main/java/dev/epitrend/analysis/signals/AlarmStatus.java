package dev.epitrend.analysis.signals;

import dev.epitrend.platform.text.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a reader needs to know of an episode. A series with several has the first of their statuses. */
public enum AlarmStatus {
    /** No earlier week's run has listed it. */
    NEW,
    CONTINUING,
    /** The user has put it aside. */
    KNOWN,
    ENDED;

    /** Whether it calls for attention. */
    public static boolean isRaised(@Nullable AlarmStatus status) {
        return status == NEW || status == CONTINUING;
    }

    public static AlarmStatus first(AlarmStatus one, AlarmStatus other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    /** As the tables have it: empty for none. */
    public static String label(@Nullable AlarmStatus status) {
        return status == null ? "" : Wording.word(status);
    }

    public static @Nullable AlarmStatus labelled(String label) {
        return Arrays.stream(values())
                .filter(status -> label(status).equals(label))
                .findFirst()
                .orElse(null);
    }
}
