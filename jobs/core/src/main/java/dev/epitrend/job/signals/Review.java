package dev.epitrend.job.signals;

import dev.epitrend.analysis.EpiCurve;
import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.signals.Detector;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.analysis.signals.EpisodeSearch;
import dev.epitrend.analysis.signals.FirstCasesDetector;
import dev.epitrend.analysis.signals.LimitDetector;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.analysis.signals.SignalDetector;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Proportion;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Judges a series by the options of a run, and by what the run before knew.
 *
 * @param alarmAt NaN for none
 */
record Review(
        Judge judge,
        int shownWeeks,
        int leastCases,
        double alarmAt,
        int leastDenominator,
        Exclusions excluded,
        Memory memory,
        List<KnownAlarms.Row> known)
        implements Serializable {
    JudgedSeries of(Series series, boolean total) {
        Values weeks = series.periods(judge.period().firstDay());
        SignalDetector detector = weeks.kind() == Kind.COUNTS
                ? new SignalDetector(weeks, series.comparable(weeks), leastCases, excluded)
                : null;
        List<Signal> signals = new ArrayList<>();
        for (int week = Math.max(weeks.first(), weeks.last() - shownWeeks + 1);
                detector != null && week <= weeks.last();
                week++) {
            detector.judge(week).ifPresent(signals::add);
        }
        int failedFits = detector == null ? 0 : detector.failedFits();

        Values values = series.quantity().trusted(weeks, leastDenominator);
        EpiCurve course = new EpiCurve(series, weeks);
        List<Detector> detectors = new ArrayList<>(List.of(new LimitDetector(values, alarmAt)));
        if (detector != null) {
            detectors.addAll(List.of(new FirstCasesDetector(weeks), detector));
        }
        EpisodeSearch search = new EpisodeSearch(
                values,
                series.quantity() instanceof Proportion sides ? sides.numerators(weeks) : weeks,
                detectors,
                week -> judge.doubt(course, week - weeks.first()) != null);
        List<Episode> episodes = judge.newest() == Judge.NONE ? List.of() : search.since(memory.from(), judge.newest());
        List<Alarm> alarms = memory.review(series.key(), episodes, search).stream()
                .map(alarm -> new Alarm(
                        alarm.episode(),
                        alarm.firstShown(),
                        alarm.isNew(),
                        known.stream()
                                .filter(row -> row.matches(series.key(), alarm.episode(), judge.period()))
                                .toList()))
                .toList();
        double newest = values.at(judge.newest());
        boolean judged = !Double.isNaN(newest)
                && (!Double.isNaN(alarmAt) || signals.stream().anyMatch(signal -> signal.week() == judge.newest()));
        return new JudgedSeries(series.key(), total, newest, judged, signals, episodes, alarms, failedFits);
    }
}
