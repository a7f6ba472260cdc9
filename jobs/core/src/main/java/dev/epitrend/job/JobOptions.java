package dev.epitrend.job;

import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import java.time.DayOfWeek;

/** The options that belong to no single job. */
public final class JobOptions {
    public static final Option<Engine> ENGINE = Option.of(
                    "engine",
                    "ENGINE",
                    Parsers.oneOf(Engine.class),
                    "How the daily jobs and weekly-averages are computed: core (default) or sql. The tables are the same.")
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
                    "A forecast takes a proportion as unreported where its denominator is below this (default: 10).")
            .byDefault("10");

    private JobOptions() {}
}
