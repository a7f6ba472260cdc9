package dev.epitrend.job.growth;

import dev.epitrend.analysis.GrowthRules;
import dev.epitrend.analysis.MovingWindow;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import java.util.List;
import java.util.Objects;

/** The options of moving averages and their ranking. */
public final class GrowthOptions {
    static final Option<Integer> WINDOW = Option.of(
                    "window",
                    "DAYS",
                    Parsers.within(1, MovingWindow.LONGEST),
                    "How many days the moving average covers (default: 7).")
            .byDefault("7");
    private static final Option<Integer> TOP = Option.of(
                    "growth-top",
                    "N",
                    Parsers.within(1, Option.MOST_RANKS),
                    "How many countries are ranked on each day (default: 10).")
            .byDefault("10");
    private static final Option<Double> MIN_AVERAGE =
            Option.of("min-average", "N", Parsers::number, "Leave averages below N out of the ranking.");
    private static final Option<GrowthRules.FromZero> FROM_ZERO = Option.of(
                    "from-zero",
                    "RULE",
                    Parsers.oneOf(GrowthRules.FromZero.class),
                    "What the ranking does with a rise from an average of 0: skip (default) leaves it out, and first puts it on top.")
            .byDefault("skip");
    public static final List<Option<?>> ALL = List.of(WINDOW, TOP, MIN_AVERAGE, FROM_ZERO);

    private GrowthOptions() {}

    public static GrowthRules rules(Arguments arguments) {
        return new GrowthRules(
                arguments.get(WINDOW),
                arguments.get(TOP),
                Objects.requireNonNullElse(arguments.find(MIN_AVERAGE), Double.NEGATIVE_INFINITY),
                arguments.get(FROM_ZERO));
    }
}
