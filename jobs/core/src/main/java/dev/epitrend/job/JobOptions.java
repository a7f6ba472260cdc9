package dev.epitrend.job;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import java.time.DayOfWeek;
import java.util.List;

/** The options that belong to no single job. */
public final class JobOptions {
    public static final Option<Engine> ENGINE = Option.of(
                    "engine",
                    "ENGINE",
                    Parsers.oneOf(Engine.class),
                    "How the jobs on daily counts are computed: core (default) or sql. The tables are the same.")
            .byDefault("core");
    public static final Option<DayOfWeek> WEEK_START = Option.reading(
                    "week-start",
                    "DAY",
                    Parsers.oneOf(DayOfWeek.class),
                    "The first day of a week of daily data, such as monday (default) or sunday.")
            .byDefault("monday");

    public static final Option<Integer> MIN_DENOMINATOR = Option.of(
                    "min-denominator",
                    "N",
                    Parsers.within(0, Integer.MAX_VALUE),
                    "forecast, intensity and signals take a proportion as unreported where its denominator is below this (default: 10).")
            .byDefault("10");

    public static final Option<String> SINCE = Option.text(
            "since",
            "DIR",
            "The tables of the run before, which say what is new (default: those in --output, or with {week} in the newest earlier folder).");

    private static final DayRange PANDEMIC = time("2020-03-01..2022-06-30");

    public static final Option<DayRange> EXCLUDE = Option.of(
                    "exclude",
                    "FROM..TO",
                    JobOptions::time,
                    "A time that is no guide to what is usual, or none (default for compare, intensity and excess: 2020-03-01..2022-06-30; for signals: none).")
            .repeatable();

    private JobOptions() {}

    private static DayRange time(String text) {
        if (text.equalsIgnoreCase("none")) {
            return DayRange.NONE;
        }
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length != 2 || Parsers.date(ends[0]).isAfter(Parsers.date(ends[1]))) {
            throw new IllegalArgumentException(
                    "expected a first and a last day, as in 2020-03-01..2022-06-30, or none");
        }
        return new DayRange(Days.of(Parsers.date(ends[0])), Days.of(Parsers.date(ends[1])));
    }

    /** Only the times that the user has named. */
    public static Exclusions excluded(Arguments options) {
        return Exclusions.of(
                options.all(EXCLUDE).stream().filter(time -> !time.isEmpty()).toList());
    }

    public static Exclusions excludedOrPandemic(Arguments options) {
        return options.find(EXCLUDE) == null ? Exclusions.of(List.of(PANDEMIC)) : excluded(options);
    }
}
