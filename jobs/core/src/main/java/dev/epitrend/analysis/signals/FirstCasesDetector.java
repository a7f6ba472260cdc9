package dev.epitrend.analysis.signals;

import dev.epitrend.series.Values;
import java.util.Optional;

/** Finds any case after two years without one. */
public record FirstCasesDetector(Values counts) implements Detector {
    private static final int SILENT_WEEKS = 104;

    @Override
    public Optional<Finding> find(int week) {
        int silent = 0;
        for (int before = week - 1;
                counts.at(week) > 0 && before >= counts.first() && silent < SILENT_WEEKS && !(counts.at(before) > 0);
                before--) {
            silent += counts.isReported(before) ? 1 : 0;
        }
        return silent == SILENT_WEEKS ? Optional.of(new Finding(Episode.Reason.FIRST_CASES, 0)) : Optional.empty();
    }

    @Override
    public Optional<Standing> standing(int week) {
        return find(week).map(any -> new Standing(0, 0, 0));
    }
}
