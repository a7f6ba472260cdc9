package dev.epitrend.analysis.signals;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way to tell that a week of one series is unusual. To add a kind, implement this and list it in {@link SeriesDetectors}.
 * All figures are in the unit of the series' values, so for a proportion they are percents.
 */
public interface Detector {
    /**
     * Why a week is unusual, and the threshold that it passed.
     *
     * @param reached null unless that is one of the user's
     */
    record Finding(Episode.Reason reason, double threshold, Limit.@Nullable Reached reached) {
        Finding(Episode.Reason reason, double threshold) {
            this(reason, threshold, null);
        }
    }

    /**
     * What an episode's first week fixes for all its weeks, since its own cases raise the baseline.
     *
     * @param threshold a week above it keeps the episode going
     * @param calm a week above it does not count towards its end
     */
    record Standing(double threshold, double calm) {}

    /** Whether it has what it needs to find this reported week unusual. */
    boolean judges(int week);

    /** None unless the week is unusual. */
    Optional<Finding> find(int week);

    /** Whether the week is reason enough for an episode. Once one has been, any that is unusual keeps the episode going. */
    default boolean begins(int week) {
        return find(week).isPresent();
    }

    /** The earliest week that this one is compared with. */
    int comparedFrom(int week);

    /** Of a week in an episode that began in the first; NaN where it has no expectation. */
    default double expected(int first, int week) {
        return Double.NaN;
    }

    /** For an episode that begins in this week. It is asked of a whole year's weeks, so it must need no fit. */
    default Optional<Standing> standing(int first) {
        return Optional.empty();
    }

    /** Whether what the first week fixed says anything of this later one. */
    default boolean stands(int first, int week) {
        return true;
    }
}
