package dev.epitrend.analysis.signals;

import dev.epitrend.series.Values;
import java.util.Optional;

/**
 * Finds any case after two years without one, or after eight weeks where the disease is new.
 *
 * @param firstOfMeasure the first week in which any series has a case
 */
record FirstCasesDetector(Values counts, int firstOfMeasure) implements Detector {
    private static final int SILENT_WEEKS = 104;
    private static final int SILENT_WEEKS_IF_NEW = 8;

    /** That no case is a first one says nothing of whether there are too many. */
    @Override
    public boolean judges(int week) {
        return false;
    }

    @Override
    public Optional<Finding> find(int week) {
        return counts.at(week) > 0 && comparedFrom(week) < week
                ? Optional.of(new Finding(Episode.Reason.FIRST_CASES, 0))
                : Optional.empty();
    }

    /** The week itself unless enough reported weeks before it have no case. */
    @Override
    public int comparedFrom(int week) {
        int lacking = week == firstOfMeasure ? SILENT_WEEKS_IF_NEW : SILENT_WEEKS;
        int from = week;
        while (lacking > 0 && from > counts.first() && !(counts.at(from - 1) > 0)) {
            lacking -= counts.isReported(--from) ? 1 : 0;
        }
        return lacking == 0 ? from : week;
    }

    @Override
    public double expected(int first, int week) {
        return find(first).isPresent() ? 0 : Double.NaN;
    }

    @Override
    public Optional<Standing> standing(int first) {
        return find(first).map(any -> new Standing(0, 0));
    }
}
