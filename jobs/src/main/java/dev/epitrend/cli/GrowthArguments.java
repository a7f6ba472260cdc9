package dev.epitrend.cli;

import dev.epitrend.analysis.GrowthRules;
import dev.epitrend.analysis.MovingWindow;
import dev.epitrend.failure.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of moving averages and their ranking. */
final class GrowthArguments {
    static final int MOST_RANKS = 10_000;

    @Option(names = "--window", paramLabel = "DAYS", description = "Days in the moving average (default: 7).")
    int window = 7;

    @Option(names = "--growth-top", paramLabel = "N", description = "Countries ranked each day (default: 10).")
    int top = 10;

    @Option(names = "--min-average", paramLabel = "N", description = "Leave averages below N out of the ranking.")
    @Nullable
    Double minAverage;

    @Option(
            names = "--from-zero",
            paramLabel = "RULE",
            description = "skip (default) a rise from an average of 0, or rank it first.")
    GrowthRules.FromZero fromZero = GrowthRules.FromZero.SKIP;

    GrowthRules rules() {
        if (minAverage != null && !Double.isFinite(minAverage)) {
            throw Failure.usage("--min-average must be a number");
        }
        return new GrowthRules(
                Converters.within("--window", window, 1, MovingWindow.LONGEST),
                Converters.within("--growth-top", top, 1, MOST_RANKS),
                minAverage == null ? Double.NEGATIVE_INFINITY : minAverage,
                fromZero);
    }
}
