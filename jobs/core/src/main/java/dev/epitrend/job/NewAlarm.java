package dev.epitrend.job;

import dev.epitrend.series.SeriesKey;

/**
 * An episode that no earlier week's run has listed, for the gauges.
 *
 * @param firstPeriod the last day of its first week or month
 */
public record NewAlarm(SeriesKey key, int firstPeriod) {}
