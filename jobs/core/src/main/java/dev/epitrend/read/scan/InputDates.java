package dev.epitrend.read.scan;

import dev.epitrend.read.cell.DaySet;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import java.util.ArrayList;
import java.util.List;

/**
 * The dates by which a measure's period and span are judged. Where a missing row means 0, they are those of its whole input,
 * because a rare disease does not end with its last case. Otherwise they are its own.
 */
final class InputDates {
    /** So many days without any other row among them are a time of their own, and no chance. */
    private static final int DAYS_APART = 8;

    /** Some of a file's dates. */
    record Part(FileScan file, RowDates dates) {}

    private final List<Part> parts = new ArrayList<>();
    private final DaySet own = new DaySet();
    private final DaySet all = new DaySet();

    /** The files include those that hold only other measures. */
    InputDates(List<FileScan> files) {
        List<Part> leftOut = new ArrayList<>();
        DaySet leftOutDays = new DaySet();
        for (FileScan file : files) {
            RowFindings found = file.total();
            own.addAll(file.days(found.dates));
            all.addAll(file.days(found.keptDates()));
            parts.add(new Part(file, found.keptDates()));
            if (found.leftOutDates != null) {
                leftOut.add(new Part(file, found.leftOutDates));
                leftOutDays.addAll(file.days(found.leftOutDates));
            }
        }
        if (!leftOut.isEmpty() && !isOfAnotherTime(leftOutDays, files.get(0).file())) {
            parts.addAll(leftOut);
            // The condition may be there to leave out a mistyped year.
            all.addAll(leftOutDays.near(all.range(), GapCheck.LONG_GAP));
        }
    }

    /** As with a condition that keeps one wave or one reporting system. */
    private boolean isOfAnotherTime(DaySet leftOut, InputFile file) {
        return all.size() >= DAYS_APART
                && leftOut.stream().noneMatch(all.range()::contains)
                && file.layout().filters().stream()
                        .map(filter -> file.header().names().get(filter.column()))
                        .noneMatch(header -> HeaderWords.DISEASE.in(header) || HeaderWords.MEASURE.in(header));
    }

    List<Part> parts() {
        return parts;
    }

    private boolean hasOthers() {
        return all.size() > own.size();
    }

    /** Those that tell the measure's period. Its own do only if they plainly show another period than the input's. */
    DaySet days() {
        return own.showsOtherPeriodThan(all) ? own : all;
    }

    /** Those that tell the period of one file, which has the given days of the measure. */
    DaySet daysFor(DaySet ofFile) {
        boolean tooFew = ofFile.size() <= 1 || (ofFile.size() == 2 && days().isMonthly());
        return tooFew || (hasOthers() && !ofFile.showsOtherPeriodThan(days())) ? days() : ofFile;
    }

    /** The days that other rows add to the measure's span. Among days, a weekly or monthly measure gains only whole periods. */
    DayRange spanOfOthers(Period period) {
        DayRange range = hasOthers() ? all.range() : DayRange.NONE;
        return range.isEmpty() || !own.showsOtherPeriodThan(all)
                ? range
                : new DayRange(
                        period.start(period.slot(range.first() - 1) + 1),
                        period.end(period.slot(range.last() + 1) - 1));
    }
}
