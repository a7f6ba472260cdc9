package dev.epitrend.series;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds where totals of the year to date begin again. */
public final class YearStarts {
    private YearStarts() {}

    /**
     * The indexes of the reports that are their year's first, but for the series' own first. A week belongs to the year
     * that has most of its days. Publishers differ in that, so around New Year a total that halves overrules it.
     */
    public static BitSet of(Period period, int firstSlot, long[] totals) {
        int[] reports = IntStream.range(0, totals.length)
                .filter(at -> totals[at] != Values.UNREPORTED)
                .toArray();
        BitSet starts = new BitSet();
        int current = 0;
        for (int i = 0; i < reports.length; i++) {
            DayRange days = period.days(firstSlot + reports[i]);
            int year = yearOf(days);
            int begins = Days.date(days.first()).getYear();
            if (begins != Days.date(days.last()).getYear()) {
                year = halves(totals, reports, i)
                        ? begins + 1
                        : halves(totals, reports, i + 1) && !falls(totals, reports, i) ? begins : year;
            }
            starts.set(reports[i], i > 0 && year > current);
            current = Math.max(current, year);
        }
        return starts;
    }

    /** The first day of the year's first period, for the year that this one belongs to. */
    public static int firstDay(Period period, int slot) {
        int year = yearOf(period.days(slot));
        int first = period.slot(Days.of(LocalDate.of(year, 1, 1)));
        return period.start(yearOf(period.days(first)) == year ? first : first + 1);
    }

    private static int yearOf(DayRange days) {
        return Days.date(days.first() + days.length() / 2).getYear();
    }

    private static boolean falls(long[] totals, int[] reports, int i) {
        return i > 0 && i < reports.length && totals[reports[i]] < totals[reports[i - 1]];
    }

    private static boolean halves(long[] totals, int[] reports, int i) {
        return falls(totals, reports, i) && 2 * totals[reports[i]] < totals[reports[i - 1]];
    }
}
