package dev.epitrend.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;

/** Calendar arithmetic on days since 1970-01-01. */
public final class Days {
    public static final int WEEK = 7;

    private Days() {}

    /** In UTC. */
    public static int yesterday() {
        return of(LocalDate.now(ZoneOffset.UTC)) - 1;
    }

    public static int of(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    public static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
    }

    public static int weekStart(int day, DayOfWeek firstDayOfWeek) {
        int daysSinceMonday = day + 3; // day 0 was a Thursday
        return day - Math.floorMod(daysSinceMonday - (firstDayOfWeek.getValue() - 1), WEEK);
    }

    public static YearMonth month(int day) {
        return YearMonth.from(date(day));
    }
}
