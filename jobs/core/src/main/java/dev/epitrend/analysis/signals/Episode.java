package dev.epitrend.analysis.signals;

import dev.epitrend.platform.text.Wording;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weeks of one series that were unusual together. Weeks are slots.
 *
 * @param endedIn the week that ended it; {@link #LASTING} if none has
 * @param usual whether earlier years had as many in each of its weeks
 */
public record Episode(int first, int last, int endedIn, Grounds grounds, Size size, Course course, boolean usual)
        implements Serializable {
    public static final int LASTING = Integer.MAX_VALUE;

    /** Where several hold, the first is given. */
    public enum Reason {
        FIXED,
        ALERT,
        FIRST_CASES,
        ABOVE_USUAL,
        FARRINGTON,
        EARS;

        /** Whether it is a threshold of the user's. */
        public boolean isLimit() {
            return this == FIXED || this == ALERT;
        }

        /** Whether it holds whatever earlier years had. */
        public boolean isAbsolute() {
            return isLimit() || this == FIRST_CASES;
        }

        public String label() {
            return Wording.word(this).replace('-', ' ');
        }

        public static Optional<Reason> labelled(String label) {
            return Arrays.stream(values())
                    .filter(reason -> reason.label().equals(label))
                    .findFirst();
        }
    }

    /**
     * Why it is an episode.
     *
     * @param reason the highest tier of the user's that it reached, or else why it began
     * @param since the first week with that reason
     * @param threshold the one that held its last week
     * @param reached the highest figure that reached that tier; null for the other reasons
     */
    public record Grounds(Reason reason, int since, double threshold, Limit.@Nullable Reached reached)
            implements Serializable {}

    /**
     * Sums over its weeks. Rates have none, and so have NaN.
     *
     * @param expected NaN unless every week has an expectation
     * @param denominator NaN unless it is of a proportion
     * @param ratio how many times the user's threshold, or else the expectation, it is
     * @param excess each week's cases above the expected, or all of them where there is no expectation
     */
    public record Size(double cases, double expected, double denominator, double ratio, List<Double> excess)
            implements Serializable {
        /** Where less than one case was expected, it is as if one was. */
        public static double ratio(double cases, double expected) {
            return cases / (expected > 1 ? expected : 1);
        }
    }

    public Reason reason() {
        return grounds.reason();
    }

    public boolean isOver() {
        return endedIn != LASTING;
    }

    public boolean overlaps(int from, int to) {
        return from <= last && first <= to;
    }

    /** Its cases above the expected in those of its weeks that the other has too. */
    public double excessDuring(Episode other) {
        return IntStream.rangeClosed(Math.max(first, other.first), Math.min(last, other.last))
                .mapToDouble(week -> size.excess().get(week - first))
                .sum();
    }
}
