package dev.epitrend.testing;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds the lines that {@link Workspace#table} takes. */
public final class Inputs {
    private Inputs() {}

    /** Empty ones are left out. */
    public static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(row)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; ", "; ", ""));
    }

    public static LocalDate saturday(int week) {
        return LocalDate.of(2016, 1, 2).plusWeeks(week);
    }

    /** Day 0 is a Monday. */
    public static LocalDate day(int day) {
        return LocalDate.of(2024, 1, 1).plusDays(day);
    }

    /** A row of a date, the keys and a value for each of the values, which spaces separate. A hyphen is an empty cell. */
    public static String weeks(String keys, String values) {
        String[] cells = values.strip().split(" ", -1);
        return rows(cells.length, week -> saturday(week) + "," + keys + "," + cells[week].replaceAll("^-$", ""));
    }
}
