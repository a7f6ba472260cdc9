package dev.epitrend.job.signals;

import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.platform.spark.SparkInternals;
import dev.epitrend.series.SeriesKey;
import java.io.Serializable;
import java.util.List;

/**
 * The signals and the episodes of one series.
 *
 *
 * @param newest its value in the newest week; NaN if it has none
 * @param judged whether anything could have raised an alarm in that week
 */
record JudgedSeries(
        SeriesKey key,

        double newest,
        boolean judged,
        List<Signal> signals,
        List<Episode> episodes,
        List<Alarm> alarms,
        int failedFits)
        implements Serializable, SparkInternals.Sized {
    @Override
    public long bytes() {
        return 300 + 60L * signals.size() + 400L * episodes.size();
    }
}
