package dev.epitrend.read.scan;

import dev.epitrend.series.Counting;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.Sparseness;
import dev.epitrend.warning.DateWarning;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.RowWarning;
import java.util.Optional;

/** Periods without a row: long gaps, a stray last date, and zeros that seem to be left out. */
final class GapCheck implements Check<GapCheck> {
    static final int LONG_GAP = 366;

    private final Occurrences longGaps = new Occurrences();
    private final Sparseness sparseness = new Sparseness();
    private long series;

    @Override
    public void observe(AssembledSeries assembled) {
        Slots rows = assembled.rows();
        boolean filled = !assembled.rules().filled().isEmpty();
        for (int at = 0, previous = -1; at < rows.values.length; at++) {
            if (rows.hasRow(at)) {
                sparseness.add(rows.values[at]);
                if (previous >= 0 && at - previous > LONG_GAP && !filled) {
                    observeGap(rows, previous, at);
                }
                previous = at;
            }
        }
        series++;
    }

    private void observeGap(Slots rows, int from, int to) {
        Period period = rows.rules.period();
        longGaps.add(
                0,
                () -> rows.key.label() + " has no row between " + Days.date(period.end(rows.first + from)) + " and "
                        + Days.date(period.start(rows.first + to)));
    }

    @Override
    public void merge(GapCheck later) {
        longGaps.addAll(later.longGaps);

        sparseness.addAll(later.sparseness);
        series += later.series;
    }

    @Override
    public void say(SourceFacts facts, SeriesRules rules, Messages messages) {

        Optional<String> gap = longGaps.count() > 0
                ? Optional.of(longGaps.first())
                : rules.dates()
                        .gapOver(LONG_GAP)
                        .map(days -> "there is no row between " + Days.date(days.first()) + " and "
                                + Days.date(days.last()));
        gap.ifPresent(text -> messages.warn(new DateWarning.LongGap(facts.name(), text)));
        DayRange days = rules.dates().range();
        int usualEnd = rules.dates().endBeforeStragglers(1);
        if (gap.isEmpty() && usualEnd < days.last() && facts.measured().days().last() >= days.last()) {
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
