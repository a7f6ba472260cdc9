package dev.epitrend.analysis.signals;

import dev.epitrend.platform.text.Wording;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;

/**
 * Weeks of one series that were unusual together. Weeks are slots.
 *
 * @param cases NaN for rates, which have no sum
 * @param expected NaN unless every week has an expectation
 * @param peak the highest value of a week
 * @param endedIn the week that ended it; {@link #LASTING} if none has
 */
public record Episode(int first, int last, double cases, double expected, double peak, Reason reason, int endedIn)
        implements Serializable {
    public static final int LASTING = Integer.MAX_VALUE;

    /** Why it began. Where several hold, the first is given. */
    public enum Reason {
        FIXED,
        FIRST_CASES,
        FARRINGTON,
        EARS;

        public String label() {
            return Wording.word(this).replace('-', ' ');
        }

        public static Optional<Reason> labelled(String label) {
            return Arrays.stream(values())
                    .filter(reason -> reason.label().equals(label))
                    .findFirst();
        }
    }

    public boolean isOver() {
        return endedIn != LASTING;
    }

    /** How far above the expectation, in deviations of a Poisson count. Where nothing was expected, that is 0. */
    public static double surprise(double cases, double expected) {
        double usual = Double.isNaN(expected) ? 0 : expected;
        return Double.isNaN(cases) ? 0 : (cases - usual) / Math.sqrt(usual + 1);
    }
}
