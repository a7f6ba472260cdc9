package dev.epitrend.analysis.signals;

import java.util.Optional;
import java.util.function.Predicate;

/** Lets a detector's finding on a sum count only if it also holds for the parts that the week and its baseline both have. */
record CommonPartsDetector(Judged whole, Common common) implements Detector {
    /** A series, with its detector of this kind. */
    record Judged(Observations seen, Detector detector) {}

    @FunctionalInterface
    interface Common {
        /** The parts that a week shares with those since an earlier one. */
        Optional<Judged> of(int week, int from);
    }

    @Override
    public boolean judges(int week) {
        return whole.detector().judges(week) && holds(week, parts -> parts.judges(week));
    }

    @Override
    public Optional<Finding> find(int week) {
        return whole.detector()
                .find(week)
                .filter(any -> holds(week, parts -> parts.find(week).isPresent()));
    }

    @Override
    public boolean begins(int week) {
        return whole.detector().begins(week) && holds(week, parts -> parts.begins(week));
    }

    private boolean holds(int week, Predicate<Detector> test) {
        return common.of(week, comparedFrom(week))
                .map(Judged::detector)
                .filter(test)
                .isPresent();
    }

    @Override
    public int comparedFrom(int week) {
        return whole.detector().comparedFrom(week);
    }

    /** Only what the common parts have above their expectation is above the sum's. */
    @Override
    public double expected(int first, int week) {
        return common.of(week, comparedFrom(first))
                .filter(parts -> !parts.seen().equals(whole.seen()))
                .map(parts -> Math.max(
                        0,
                        whole.seen().value(week)
                                - parts.seen().value(week)
                                + parts.detector().expected(first, week)))
                .filter(Double::isFinite)
                .orElseGet(() -> whole.detector().expected(first, week));
    }

    @Override
    public Optional<Standing> standing(int first) {
        return whole.detector().standing(first).filter(any -> find(first).isPresent());
    }

    @Override
    public boolean stands(int first, int week) {
        return common.of(week, comparedFrom(first))
                .flatMap(parts -> parts.detector()
                        .standing(first)
                        .filter(standing -> parts.seen().value(week) > standing.calm()))
                .isPresent();
    }
}
