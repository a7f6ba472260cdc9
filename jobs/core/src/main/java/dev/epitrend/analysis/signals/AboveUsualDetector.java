package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears;
import dev.epitrend.series.Period;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds three weeks running, or a month, far above the same time of earlier years. Quartiles hardly move for one earlier
 * epidemic, which raises the threshold of a fitted model for years.
 */
final class AboveUsualDetector implements Detector {
    private static final int WEEKS_RUNNING = 3;
    private static final int TIMES_MEDIAN = 2;

    private final Observations seen;
    private final EarlierYears earlier;
    private final UsualLevel usual;
    private final int leastCases;
    private final int running;

    AboveUsualDetector(Observations seen, Exclusions excluded, int leastCases) {
        this.seen = seen;
        this.earlier = new EarlierYears(seen.comparable(), excluded, EarlierYears.Likeness.ALWAYS);
        this.usual = new UsualLevel(seen, excluded);
        this.leastCases = leastCases;
        this.running = seen.period().equals(Period.MONTH) ? 1 : WEEKS_RUNNING;
    }

    @Override
    public boolean judges(int week) {
        return earlier.moveTo(week).years() >= EarlierYears.LEAST_YEARS;
    }

    @Override
    public Optional<Finding> find(int week) {
        double value = seen.comparable().at(week);
        return value > 0 && value > earlier.moveTo(week).high() && value >= TIMES_MEDIAN * earlier.median()
                ? Optional.of(new Finding(
                        Episode.Reason.ABOVE_USUAL, Math.max(earlier.high(), TIMES_MEDIAN * earlier.median())))
                : Optional.empty();
    }

    @Override
    public boolean begins(int week) {
        return IntStream.range(week, week + running).allMatch(each -> find(each).isPresent() && !usual.covers(each))
                && (!seen.hasCases() || seen.sum(week, week + running - 1) >= leastCases);
    }

    @Override
    public int comparedFrom(int week) {
        return usual.comparedFrom(week);
    }

    @Override
    public double expected(int first, int week) {
        return earlier.moveTo(week).median();
    }
}
