package dev.epitrend.api;

/** The tables, each under the name that it has in the manual. Later releases may add more. */
public enum Result {
    TRENDS,
    NOWCAST,
    NOWCAST_SKILL,
    SIGNALS,
    HOTSPOTS,
    HOTSPOT_PLACES,
    RT,
    FORECAST,
    FORECAST_SKILL,
    MOVING_AVERAGE,
    TOP_GROWTH,
    CONTINENT_STATS,
    TREND_CLUSTERS,
    CLUSTER_QUALITY,
    WEEKLY_AVERAGES,
    CORRECTIONS,
    SKIPPED_ROWS,
    LATEST,
    HOTSPOT_CURVES,
    PROPORTIONS,
    INTENSITY,
    INTENSITY_THRESHOLDS,
    EXCESS,
    EXCESS_YEARS,
    ALARMS,
    USUAL,
    TOTALS,
    EXCESS_TOTALS
}
