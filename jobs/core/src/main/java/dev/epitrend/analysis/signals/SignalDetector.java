package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Judges the weeks of one series of counts by Farrington's method, or else by EARS. A negative count is 0. */
public final class SignalDetector implements Detector {
    public static final int USUAL_LEAST_CASES = 5;

    private static final int ALARM_WEEKS = 4;

    private static final int EARS_WEEKS = 7;
    private static final int EARS_GUARD = 2;
    private static final int EARS_DEVIATIONS = 3;

    private final Values weeks;
    private final double[] counts;
    private final Values reported;
    private final boolean[] excluded;
    private final int leastCases;
    /** A fit takes long, and an episode asks for its weeks again. */
    private final Map<Integer, Optional<Signal>> judged = new HashMap<>();

    private int failedFits;

    public SignalDetector(Values weeks) {
        this(weeks, weeks, USUAL_LEAST_CASES, Exclusions.NONE);
    }

    /** A week that is reported and not comparable gets no alarm, and is no part of another's baseline. */
    public SignalDetector(Values reported, Values weeks, int leastCases, Exclusions exclusions) {
        this.leastCases = leastCases;
        this.excluded = new boolean[weeks.length()];
        this.reported = reported;
        this.weeks = weeks;
        this.counts = weeks.toArray();
        for (int at = 0; at < counts.length; at++) {
            counts[at] = Math.max(0, counts[at]);
            excluded[at] = !exclusions.times().isEmpty()
                    && exclusions.touches(weeks.period().days(weeks.first() + at));
        }
    }

    /** None if the week is unreported, neither method has the history that it needs, or the fit fails. */
    public Optional<Signal> judge(int week) {
        return judged.computeIfAbsent(week, this::compute);
    }

    @Override
    public Optional<Finding> find(int week) {
        return (weeks.at(week) > 0 ? judge(week) : Optional.<Signal>empty())
                .filter(Signal::alarm)
                .map(signal -> new Finding(
                        signal.method() == Signal.Method.EARS ? Episode.Reason.EARS : Episode.Reason.FARRINGTON,
                        signal.threshold()));
    }

    @Override
    public double expected(int week) {
        return judge(week)
                .map(signal -> Double.isNaN(signal.expected()) ? 0 : signal.expected())
                .orElse(Double.NaN);
    }

    /** Only under EARS. Where less than a case a week is usual, an outbreak is not over while cases come. */
    @Override
    public Optional<Standing> standing(int week) {
        int at = week - weeks.first();
        return ears(at).filter(Signal::alarm)
                .filter(any -> Baseline.of(counts, excluded, at, weeks.period().start(week)) == null)
                .map(ears ->
                        new Standing(ears.threshold(), ears.expected() < 1 ? 0 : ears.threshold(), ears.expected()));
    }

    private Optional<Signal> compute(int week) {
        int at = week - weeks.first();
        if (Double.isNaN(reported.at(week))) {
            return Optional.empty();
        }
        Baseline baseline = Baseline.of(counts, excluded, at, weeks.period().start(week));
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
            sum += counts[week];
        }
        double mean = sum / EARS_WEEKS;
        if (Double.isNaN(mean)) {
            return Optional.empty();
        }
        double squares = 0;
        for (int week = end - EARS_WEEKS; week < end; week++) {
            squares += (counts[week] - mean) * (counts[week] - mean);
        }
        return Optional.of(signal(
                at,
                mean,
                mean + EARS_DEVIATIONS * Math.max(1, Math.sqrt(squares / (EARS_WEEKS - 1))),
                Signal.Method.EARS));
    }

    private Signal signal(int at, double expected, double threshold, Signal.Method method) {
        double recent = 0;
        for (int week = at - ALARM_WEEKS + 1; week <= at; week++) {
            recent += Double.isNaN(counts[week]) ? 0 : counts[week];
        }
        return new Signal(
                weeks.first() + at,
                Math.max(0, reported.count(weeks.first() + at)),
                expected,
                threshold,
                counts[at] > threshold && recent >= leastCases,
                method);
    }
}
