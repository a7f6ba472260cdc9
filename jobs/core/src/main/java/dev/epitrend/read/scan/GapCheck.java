package dev.epitrend.read.scan;

import dev.epitrend.series.Counting;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Sparseness;
import dev.epitrend.warning.CountWarning;
import dev.epitrend.warning.DateWarning;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.RowWarning;
import java.util.Optional;

/** Periods without a row, and sums without one of their parts. */
final class GapCheck implements Check<GapCheck> {
    static final int LONG_GAP = 366;

    final Occurrences longGaps = new Occurrences();
    final Occurrences partsMissing = new Occurrences();
    final Sparseness sparseness = new Sparseness();
    long series;

    @Override
    public void merge(GapCheck later) {
        longGaps.addAll(later.longGaps);
        partsMissing.addAll(later.partsMissing);
        sparseness.addAll(later.sparseness);
        series += later.series;
    }

    @Override
    public void tell(SourceFacts facts, SeriesRules rules, Messages messages) {
        if (partsMissing.count() > 0) {
            messages.warn(new CountWarning.SumsLackParts(facts.name(), partsMissing.count(), partsMissing.first()));
        }
        Optional<String> gap = longGaps.count() > 0
                ? Optional.of(longGaps.first())
                : rules.dates()
                        .gapOver(LONG_GAP)
                        .map(days -> "there is no row between " + Days.date(days.first()) + " and "
                                + Days.date(days.last()));
        gap.ifPresent(text -> messages.warn(new DateWarning.LongGap(facts.name(), text)));
        DayRange days = rules.dates().range();
        int usualEnd = rules.dates().endBeforeStragglers(1);
        if (gap.isEmpty() && usualEnd < days.last() && facts.days().last() >= days.last()) {
            messages.warn(new DateWarning.StrayLastDate(facts.name(), Days.date(days.last()), Days.date(usualEnd)));
        }
        long periods =
                series * (rules.period().slot(days.last()) - rules.period().slot(days.first()) + 1);
        if (facts.meaning().absent() == null
                && rules.counting() == Counting.NEW_COUNTS
                && sparseness.lacksZeros(periods)) {
            messages.warn(new RowWarning.ZerosMayBeAbsent(facts.name(), sparseness.absent(periods), periods));
        }
    }
}
