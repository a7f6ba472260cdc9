package dev.epitrend.job.signals;

import dev.epitrend.analysis.signals.Detector;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Of a series that has an alarm in the newest week. */
public enum AlarmStatus {
    /** The week before had none. */
    NEW,
    CONTINUING;

    /** Null if the series has no alarm in that week. */
    public static @Nullable AlarmStatus of(Series series, DayOfWeek weekStart, int week) {
        Values weeks = series.periods(weekStart);
        return of(new Detector(weeks, series.comparable(weeks)), week);
    }

    static @Nullable AlarmStatus of(Detector detector, int week) {
        return of(slot -> detector.judge(slot).filter(Signal::alarm).isPresent(), week);
    }

    public static @Nullable AlarmStatus of(IntPredicate alarmed, int week) {
        return !alarmed.test(week) ? null : alarmed.test(week - 1) ? CONTINUING : NEW;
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
