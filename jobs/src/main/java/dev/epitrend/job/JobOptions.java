package dev.epitrend.job;

import dev.epitrend.analysis.GrowthRules;
import java.time.DayOfWeek;

/** The user's choices about the analyses. */
public record JobOptions(
        Engine engine,
        DayOfWeek weekStart,
        GrowthRules growth,
        int continentTop,
        Clustering clustering,
        Forecast forecast) {
    public record Clustering(int top, int clusters, ClusterAlgorithm algorithm, long seed) {}

    public record Forecast(int top, int minDays) {}
}
