package dev.epitrend.analysis.seasons;

import dev.epitrend.analysis.Quantiles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values that part a series' levels. */
public record Thresholds(double epidemic, double medium, double high, double veryHigh) implements Serializable {
    /** Otherwise the weeks before an epidemic are about as high as those within it. */
    boolean tellSeasonsApart() {
        return epidemic < high;
    }

    /** Whether a value that passes the baseline is at once at a medium level. */
    public boolean skipLow() {
        return epidemic > medium;
    }

    Level level(double value) {
        return Arrays.stream(Level.values())
                .filter(level -> value <= top(level))
                .findFirst()
                .orElseThrow();
    }

    private double top(Level level) {
        return Math.max(
                epidemic,
                switch (level) {
                    case BASELINE -> epidemic;
                    case LOW -> medium;
                    case MEDIUM -> high;
                    case HIGH -> veryHigh;
                    case VERY_HIGH -> Double.POSITIVE_INFINITY;
                });
    }

    /** The probability of each level, from the lowest, under a forecast at the hubs' quantiles. */
    public List<Double> chances(double[] quantiles) {
        List<Double> chances = new ArrayList<>();
        double below = 0;
        for (Level level : Level.values()) {
            double upTo = Quantiles.probabilityUpTo(quantiles, top(level));
            chances.add(upTo - below);
            below = upTo;
        }
        return chances;
    }
}
