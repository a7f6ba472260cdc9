package dev.epitrend.analysis.signals;

import dev.epitrend.series.Values;
import java.util.Optional;

/** Finds the weeks that reach a threshold of the user's. It needs no history. */
public record LimitDetector(Values values, double limit) implements Detector {
    @Override
    public Optional<Finding> find(int week) {
        return values.at(week) >= limit ? Optional.of(new Finding(Episode.Reason.FIXED, limit)) : Optional.empty();
    }
}
