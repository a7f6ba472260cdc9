package dev.epitrend.analysis.signals;

import dev.epitrend.series.Population;
import dev.epitrend.series.Proportion;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the weeks that reach a threshold of the user's. It needs no history. */
record LimitDetector(Observations seen, Limit limit) implements Detector {
    /** So that 0.1 and 0.7 reach 0.8. */
    private static final double ROUNDING = 1e-12;

    @Override
    public boolean judges(int week) {
        return !Double.isNaN(figure(week));
    }

    @Override
    public Optional<Finding> find(int week) {
        double figure = figure(week);
        return figure >= limit.value() * (1 - ROUNDING)
                ? Optional.of(new Finding(
                        limit.tier(),
                        limit.unit() == Limit.Unit.PER_100K
                                ? limit.value() * people(week) / Population.RATE_BASE
                                : limit.value(),
                        new Limit.Reached(limit, figure)))
                : Optional.empty();
    }

    @Override
    public int comparedFrom(int week) {
        return week;
    }

    private double figure(int week) {
        if (!seen.values().isReported(week)) {
            return Double.NaN;
        }
        int first = week - limit.periods() + 1;
        double sum = seen.sum(first, week);
        return switch (limit.unit()) {
            case COUNT, RATE -> sum;
            case PER_100K ->
                IntStream.rangeClosed(first, week)
                        .filter(seen.values()::isReported)
                        .mapToDouble(each ->
                                people(each) > 0 ? Population.RATE_BASE * seen.value(each) / people(each) : Double.NaN)
                        .sum();
            case PERCENT -> Proportion.percent(sum, seen.sumOfDenominators(first, week));
        };
    }

    private double people(int week) {
        return seen.people().applyAsDouble(week);
    }
}
