package dev.epitrend.report.chart;

import dev.epitrend.analysis.RecentGrowth.Direction;
import dev.epitrend.analysis.seasons.Level;
import java.util.List;

/**
 * The colours that carry a meaning, in maps and in tables. Each scale grows darker step by step, and directions are
 * orange against blue, so they stay apart for colour-blind readers.
 */
public enum Shade {
    NONE("#ffffff"),
    BASELINE("#e3eef7"),
    LOW("#fbe8a6"),
    MEDIUM("#f5b95f"),
    HIGH("#c4501b"),
    VERY_HIGH("#6d1233"),
    RISING("#b3420b"),
    LIKELY_RISING("#f5b578"),
    STEADY("#f3eedd"),
    LIKELY_FALLING("#a9cfe6"),
    FALLING("#2a6fa8"),
    AMOUNT_1("#dbe9f4"),
    AMOUNT_2("#a6c8e2"),
    AMOUNT_3("#6aa1cc"),
    AMOUNT_4("#2f70a8"),
    AMOUNT_5("#123f6b"),
    UNJUDGED("#e0e0e0"),
    UNREPORTED("#a5adb5");

    /** From the least to the most. */
    public static final List<Shade> AMOUNTS = List.of(AMOUNT_1, AMOUNT_2, AMOUNT_3, AMOUNT_4, AMOUNT_5);

    private final String colour;

    Shade(String colour) {
        this.colour = colour;
    }

    public static Shade of(Level level) {
        return valueOf(level.name());
    }

    public static Shade of(Direction direction) {
        return valueOf(direction.name());
    }

    public String colour() {
        return colour;
    }

    /** The colour of text that can be read on it. */
    public String ink() {
        return Integer.parseInt(colour.substring(3, 5), 16) < 0x80 ? Svg.PAPER : Svg.INK;
    }
}
