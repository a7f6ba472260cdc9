package dev.epitrend.analysis.signals;

import java.io.Serializable;

/**
 * A threshold of the user's.
 *
 * @param tier {@link Episode.Reason#FIXED} for the upper one, and {@link Episode.Reason#ALERT} for the lower
 * @param periods it judges the sum of so many weeks or months
 */
public record Limit(Episode.Reason tier, double value, Unit unit, int periods) implements Serializable {

    public enum Unit {
        COUNT("count"),
        PER_100K("per_100k"),
        PERCENT("percent"),
        RATE("rate");

        private final String label;

        Unit(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The figure is in the limit's unit, and over its periods. */
    public record Reached(Limit limit, double figure) implements Serializable {}
}
