package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges the weeks of counts, or a proportion's numerators, by Farrington's method or else by EARS. A negative count is 0. */
public final class SignalDetector implements Detector {
    public static final int USUAL_LEAST_CASES = 5;

    private static final int ALARM_WEEKS = 4;

    private static final int EARS_WEEKS = 7;
    private static final int EARS_GUARD = 2;
    private static final int EARS_DEVIATIONS = 3;

    private final Observations seen;
    private final Values weeks;
    private final double[] counts;
    /** A proportion's denominators; otherwise all 1. */
    private final double[] exposures;

    private final boolean[] excluded;
    private final int leastCases;
    /** A fit takes long, and an episode asks for its weeks again. */
    private final Map<Integer, Optional<Signal>> judged = new HashMap<>();

    private int failedFits;

    /** A week that is reported and not comparable gets no alarm, and is no part of another's baseline. */
    SignalDetector(Observations seen, int leastCases, Exclusions exclusions) {
        this.seen = seen;
        this.weeks = seen.comparable();
        this.leastCases = leastCases;
        this.excluded = new boolean[weeks.length()];
        this.counts = new double[weeks.length()];
        this.exposures = new double[weeks.length()];
        Values denominators = seen.denominators();
        for (int at = 0; at < counts.length; at++) {
            int week = weeks.first() + at;
            counts[at] = weeks.isReported(week) ? Math.max(0, seen.cases().at(week)) : Double.NaN;
            exposures[at] = denominators == null ? 1 : denominators.at(week);
            excluded[at] = !exclusions.times().isEmpty()
                    && exclusions.touches(weeks.period().days(weeks.first() + at));
        }
    }

    /** None if the week is unreported, neither method has the history that it needs, or the fit fails. */
    public Optional<Signal> judge(int week) {
        return judged.computeIfAbsent(week, this::compute);
    }

    @Override
    public boolean judges(int week) {
        return judge(week).isPresent();
    }

    @Override
    public Optional<Finding> find(int week) {
        return (weeks.at(week) > 0 ? judge(week) : Optional.<Signal>empty())
                .filter(Signal::alarm)
                .map(signal -> new Finding(
                        signal.method() == Signal.Method.EARS ? Episode.Reason.EARS : Episode.Reason.FARRINGTON,
                        seen.asValue(signal.threshold(), week)));
    }

    @Override
    public int comparedFrom(int week) {
        return week - (baseline(week) == null ? EARS_WEEKS + EARS_GUARD : Baseline.MOST_WEEKS);
    }

    /** Under EARS, that of the episode's first week stands. */
    @Override
    public double expected(int first, int week) {
        return earsAlarm(first)
                .or(() -> judge(week))
                .map(signal -> Double.isNaN(signal.expected()) ? 0 : seen.asValue(signal.expected(), signal.week()))
                .orElse(Double.NaN);
    }

    /** Only under EARS. Where less than a case a week is usual, an outbreak is not over while cases come. */
    @Override
    public Optional<Standing> standing(int first) {
        return earsAlarm(first).map(ears -> {
            double threshold = seen.asValue(ears.threshold(), first);
            return new Standing(threshold, ears.expected() < 1 ? 0 : threshold);
        });
    }

    /** None unless EARS is the method for this week, and sounds. It needs no fit. */
    private Optional<Signal> earsAlarm(int week) {
        return weeks.at(week) > 0
                ? ears(week - weeks.first()).filter(Signal::alarm).filter(any -> baseline(week) == null)
                : Optional.empty();
    }

    private @Nullable Baseline baseline(int week) {
        return Baseline.of(
                counts,
                exposures,
                excluded,
                week - weeks.first(),
                weeks.period().start(week));
    }

    private Optional<Signal> compute(int week) {
        int at = week - weeks.first();
        if (!seen.values().isReported(week)) {
            return Optional.empty();
        }
        Baseline baseline = baseline(week);
        if (baseline == null) {
            return ears(at);
        }
        if (baseline.highest() == 0) {
            // Years of zeros have no fit, and none is needed until a case comes.
            double none = counts[at] == 0 ? Double.NaN : 0;
            return Optional.of(signal(at, none, none, Signal.Method.FARRINGTON));
        }
        Optional<Signal> signal = Farrington.fit(baseline)
                .map(fit -> signal(at, fit.expected(), fit.threshold(), Signal.Method.FARRINGTON));
        failedFits += signal.isEmpty() ? 1 : 0;
        return signal;
    }

    public int failedFits() {
        return failedFits;
    }

    /** C2 of CDC's Early Aberration Reporting System (Hutwagner and others, Journal of Urban Health 80, 2003). */
    private Optional<Signal> ears(int at) {
        int end = at - EARS_GUARD;
        double sum = end < EARS_WEEKS ? Double.NaN : 0;
        for (int week = Math.max(0, end - EARS_WEEKS); week < end; week++) {
            sum += scaled(week, at);
        }
        double mean = sum / EARS_WEEKS;
        if (Double.isNaN(mean)) {
            return Optional.empty();
        }
        double squares = 0;
        for (int week = end - EARS_WEEKS; week < end; week++) {
            squares += (scaled(week, at) - mean) * (scaled(week, at) - mean);
        }
        return Optional.of(signal(
                at,
                mean,
                mean + EARS_DEVIATIONS * Math.max(1, Math.sqrt(squares / (EARS_WEEKS - 1))),
                Signal.Method.EARS));
    }

    /** What a week's count would have been with the denominator of another. */
    private double scaled(int week, int to) {
        return counts[week] * exposures[to] / exposures[week];
    }

    private Signal signal(int at, double expected, double threshold, Signal.Method method) {
        double recent = 0;
        for (int week = at - ALARM_WEEKS + 1; week <= at; week++) {
            recent += Double.isNaN(counts[week]) ? 0 : counts[week];
        }
        return new Signal(
                weeks.first() + at,
                Math.max(0, seen.cases().count(weeks.first() + at)),
                expected,
                threshold,
                counts[at] > threshold && recent >= leastCases,
                method);
    }
}
