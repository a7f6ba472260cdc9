package dev.epitrend.analysis.signals;

import dev.epitrend.series.Kind;
import dev.epitrend.series.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the unusual weeks of one series into episodes. */
public final class EpisodeSearch {
    private static final int TRACED_WEEKS = 52;
    private static final int YEAR_WEEKS = 52;
    private static final int AROUND = 2;
    private static final int QUIET_WEEKS = 2;
    private static final int SILENT_WEEKS = 104;

    /**
     * What an episode's first week fixes for all its weeks, since its own cases raise the baseline.
     *
     * @param threshold a week above it keeps the episode going
     * @param calm a week above it does not count towards its end
     * @param expected NaN where each week has its own
     */
    private record Standing(double threshold, double calm, double expected) {
        static final Standing NOTHING = new Standing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
        static final Standing NO_CASES = new Standing(0, 0, 0);

        /** Where less than a case a week is usual, an outbreak is not over while cases come. */
        static Standing of(Signal ears) {
            return new Standing(ears.threshold(), ears.expected() < 1 ? 0 : ears.threshold(), ears.expected());
        }
    }

    private final Values values;
    private final Values cases;
    private final @Nullable Detector detector;
    private final double alarmAt;
    private final IntPredicate inDoubt;

    /**
     * Rates have no detector.
     *
     * @param cases what an episode adds up: the counts, or a proportion's numerators
     * @param alarmAt the value that is always an alarm; NaN for none
     */
    public EpisodeSearch(
            Values values, Values cases, @Nullable Detector detector, double alarmAt, IntPredicate inDoubt) {
        this.values = values;
        this.cases = cases;
        this.detector = detector;
        this.alarmAt = alarmAt;
        this.inDoubt = inDoubt;
    }

    /** In order: all that had not ended by the given week, and maybe some that had. */
    public List<Episode> since(int from, int newest) {
        int last = Math.min(newest, values.last());
        List<Episode> found = new ArrayList<>();
        for (int week = start(Math.max(values.first(), newest - TRACED_WEEKS + 1), from); week <= last; week++) {
            Episode.Reason reason = reason(week);
            if (reason != null) {
                Episode episode = follow(week, reason, last);
                found.add(episode);
                week = Math.min(episode.endedIn(), last);
            }
        }
        return found;
    }

    /** No episode outlasts two quiet weeks below every threshold that may stand, so the fits before those are spared. */
    private int start(int earliest, int from) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int week = earliest; week <= Math.min(from, values.last()); week++) {
            lowest = Math.min(lowest, standing(week).calm());
        }
        for (int week = Math.min(from, values.last()); week > earliest; week--) {
            if (isQuiet(week, lowest) && isQuiet(week + 1, lowest)) {
                return week;
            }
        }
        return earliest;
    }

    private boolean isQuiet(int week, double calm) {
        return isSettled(week) && !goesOn(week, calm);
    }

    private boolean isSettled(int week) {
        return !Double.isNaN(values.at(week)) && !inDoubt.test(week);
    }

    private boolean goesOn(int week, double threshold) {
        return values.at(week) > threshold || reason(week) != null;
    }

    private Standing standing(int week) {
        if (detector == null || !(values.at(week) > 0)) {
            return Standing.NOTHING;
        }
        return isFirstCase(week)
                ? Standing.NO_CASES
                : detector.earsAlarm(week).map(Standing::of).orElse(Standing.NOTHING);
    }

    private Episode.@Nullable Reason reason(int week) {
        if (values.at(week) >= alarmAt) {
            return Episode.Reason.FIXED;
        }
        if (detector == null || !(values.at(week) > 0)) {
            return null;
        }
        return isFirstCase(week)
                ? Episode.Reason.FIRST_CASES
                : detector.judge(week)
                        .filter(Signal::alarm)
                        .map(signal ->
                                signal.method() == Signal.Method.EARS ? Episode.Reason.EARS : Episode.Reason.FARRINGTON)
                        .orElse(null);
    }

    private boolean isFirstCase(int week) {
        int silent = 0;
        for (int before = week - 1;
                before >= values.first() && silent < SILENT_WEEKS && !(values.at(before) > 0);
                before--) {
            silent += values.isReported(before) ? 1 : 0;
        }
        return silent == SILENT_WEEKS;
    }

    private Episode follow(int first, Episode.Reason reason, int newest) {
        Standing standing = standing(first);
        int last = first;
        int quiet = 0;
        int week = first;
        while (quiet < QUIET_WEEKS && week < newest) {
            Standing now = wasAsHighAYearBefore(++week, standing.threshold()) ? Standing.NOTHING : standing;
            if (goesOn(week, now.threshold())) {
                last = week;
                quiet = 0;
            } else if (isQuiet(week, now.calm())) {
                quiet++;
            }
        }
        double expected = 0;
        for (int each = first; each <= last; each++) {
            expected += !values.isReported(each)
                    ? 0
                    : Double.isNaN(standing.expected()) ? expected(each) : standing.expected();
        }
        return over(first, last, expected, reason, quiet == QUIET_WEEKS ? week : Episode.LASTING);
    }

    /** Then it may be the season, which a threshold from the quiet weeks before it says nothing about. */
    private boolean wasAsHighAYearBefore(int week, double threshold) {
        return IntStream.rangeClosed(-AROUND, AROUND)
                        .filter(shift -> values.at(week - YEAR_WEEKS + shift) > threshold)
                        .count()
                > AROUND;
    }

    private double expected(int week) {
        return detector == null
                ? Double.NaN
                : detector.judge(week)
                        .map(signal -> Double.isNaN(signal.expected()) ? 0 : signal.expected())
                        .orElse(Double.NaN);
    }

    /** With the cases that those weeks hold now. */
    public Episode over(int first, int last, double expected, Episode.Reason reason, int endedIn) {
        double sum = cases.kind() == Kind.COUNTS ? 0 : Double.NaN;
        double peak = 0;
        for (int week = first; week <= last; week++) {
            sum += cases.at(week) > 0 ? cases.at(week) : 0;
            peak = values.at(week) > peak ? values.at(week) : peak;
        }
        return new Episode(first, last, sum, expected, peak, reason, endedIn);
    }

    /** The last week up to the newest that is reported and not in doubt. */
    public int newestSettled(int newest) {
        int week = Math.min(newest, values.last());
        while (week >= values.first() && !isSettled(week)) {
            week--;
        }
        return week;
    }
}
