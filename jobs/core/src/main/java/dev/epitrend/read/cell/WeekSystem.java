package dev.epitrend.read.cell;

import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** How weeks are numbered. In both systems week 1 is the one that holds 4 January. */
public enum WeekSystem {
    ISO(DayOfWeek.MONDAY),
    /** CDC's, named after its Morbidity and Mortality Weekly Report. */
    MMWR(DayOfWeek.SUNDAY);

    private final DayOfWeek firstDay;

    WeekSystem(DayOfWeek firstDay) {
        this.firstDay = firstDay;
    }

    public Period period() {
        return Period.weeksFrom(firstDay);
    }

    public WeekSystem other() {
        return this == ISO ? MMWR : ISO;
    }

    /** {@link WrittenDate#NONE} if the year has no such week. */
    public int lastDay(int year, int week) {
        return lastDay(year, week, firstDay);
    }

    /** The last day of the week that holds the days of January before week 1; {@link WrittenDate#NONE} if the year has no such days. */
    int lastDayOfWeekZero(int year) {
        int first = lastDay(year, 1);
        return first != WrittenDate.NONE && Days.date(first - Days.WEEK).getYear() == year
                ? first - Days.WEEK
                : WrittenDate.NONE;
    }

    static int lastDay(int year, int week, DayOfWeek firstDay) {
        int inFirstWeek = WrittenDate.day(year, 1, 4);
        if (inFirstWeek == WrittenDate.NONE || week < 1) {
            return WrittenDate.NONE;
        }
        int last = Days.weekStart(inFirstWeek, firstDay) + week * Days.WEEK - 1;
        return last < Days.of(LocalDate.of(year + 1, 1, 4)) ? last : WrittenDate.NONE;
    }
}
