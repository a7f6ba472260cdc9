package dev.epitrend.run;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** The folder for the tables as it was typed. Its name may hold the newest week, which is known only once the input is read. */
public record OutputFolder(String typed) {
    private static final String WEEK = "{week}";

    public boolean awaitsWeek() {
        return typed.contains(WEEK);
    }

    /** The part that is known from the start. */
    public String above() {
        return awaitsWeek() ? typed.substring(0, typed.lastIndexOf('/', typed.indexOf(WEEK)) + 1) : typed;
    }

    /** For the ISO week that holds the day. */
    public String in(LocalDate day) {
        return in(String.format(
                Locale.ROOT,
                "%d-W%02d",
                day.get(IsoFields.WEEK_BASED_YEAR),
                day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)));
    }

    public String in(String week) {
        return typed.replace(WEEK, week);
    }
}
