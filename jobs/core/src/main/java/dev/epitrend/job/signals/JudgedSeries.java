package dev.epitrend.job.signals;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.signals.Detector;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.platform.spark.SparkInternals;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signals of one series.
 *
 * @param total whether it stands apart, as a sum of others
 * @param status in the newest week
 */
record JudgedSeries(
        SeriesKey key,
        boolean total,
        List<Signal> signals,
        @Nullable AlarmStatus status,
        int failedFits) implements Serializable, SparkInternals.Sized {
    static JudgedSeries of(Series series, boolean total, Judge judge, int latest) {
        Values weeks = series.periods(judge.period().firstDay());
        Detector detector = new Detector(weeks, series.comparable(weeks));
        List<Signal> signals = new ArrayList<>();
        for (int week = Math.max(weeks.first(), weeks.last() - latest + 1); week <= weeks.last(); week++) {
            detector.judge(week).ifPresent(signals::add);
        }
        int failedFits = detector.failedFits();
        boolean alarmed = signals.stream().anyMatch(signal -> signal.week() == judge.newest() && signal.alarm());
        return new JudgedSeries(
                series.key(), total, signals, alarmed ? AlarmStatus.of(detector, judge.newest()) : null, failedFits);
    }

    @Override
    public long bytes() {
        return 200 + 60L * signals.size();
    }
}
