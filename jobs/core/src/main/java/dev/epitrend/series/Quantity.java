package dev.epitrend.series;

import java.io.Serializable;

/** What the values of one series are, and so how its days become weeks and how its nowcast completes them. */
public sealed interface Quantity extends Serializable permits Quantity.Counts, Quantity.Rates, Proportion {

    /** For values that were read as they are. A proportion is made by {@link Proportion#of}. */
    static Quantity of(Kind kind) {
        return kind == Kind.COUNTS ? new Counts() : new Rates();
    }

    /** The target's periods that lie wholly in the range. */
    default Values whole(Values own, Period target, DayRange range) {
        return own.whole(target, range);
    }

    /** Some of a series' periods, with the nowcast in place of those that are unfinished. */
    Values completed(Values periods, Values own, Nowcast nowcast);

    /** Without the periods that rest on too few. */
    default Values trusted(Values periods, int leastDenominator) {
        return periods;
    }

    /** What it takes in memory beside the series' own values. */
    default long bytes() {
        return 0;
    }

    /** The nowcast of daily counts also has their weeks. */
    record Counts() implements Quantity {
        @Override
        public Values completed(Values periods, Values own, Nowcast nowcast) {
            return nowcast.complete(periods);
        }
    }

    /** A week of daily rates is the mean of its completed days. */
    record Rates() implements Quantity {
        @Override
        public Values completed(Values periods, Values own, Nowcast nowcast) {
            return nowcast.complete(own).whole(periods.period(), periods.days());
        }
    }
}
