package dev.epitrend.measure;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;

/**
 * What a set of series counts, and how.
 *
 * @param name as the input or --measure has it; empty where each stratum is a count of its own
 * @param unit what one of its counts is, in the plural, such as "deaths"; empty for rates, and where nothing says so
 */
public record Measure(String name, String unit, Period period, Kind kind) {
    /** Such as "weekly counts". */
    public String form() {
        return period.unit().adjective() + " " + Wording.word(kind);
    }
}
