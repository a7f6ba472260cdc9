package dev.epitrend.analysis.signals;

import java.util.Optional;

/** One way to tell that a week of one series is unusual. To add a kind, implement this and list it in the job's {@code Review}. */
public interface Detector {
    /** Why a week is unusual, and the threshold that it passed. */
    record Finding(Episode.Reason reason, double threshold) {}

    /**
     * What an episode's first week fixes for all its weeks, since its own cases raise the baseline.
     *
     * @param threshold a week above it keeps the episode going
     * @param calm a week above it does not count towards its end
     */
    record Standing(double threshold, double calm, double expected) {}

    /** None unless the week is unusual. */
    Optional<Finding> find(int week);

    /** NaN where it has no expectation. */
    default double expected(int week) {
        return Double.NaN;
    }

    /** For an episode that begins in this week. It is asked of a whole year's weeks, so it must need no fit. */
    default Optional<Standing> standing(int week) {
        return Optional.empty();
    }
}
