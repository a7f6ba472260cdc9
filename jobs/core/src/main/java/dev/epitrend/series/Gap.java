package dev.epitrend.series;

import java.io.Serializable;

/**
 * Days of a series whose reports are not what they seem.
 *
 * @param rows how many more rows {@code --sum} added in them than before; negative for fewer
 */
public record Gap(Kind kind, DayRange days, int rows) implements Serializable {
    public enum Kind {
        /** The count of the last period holds the rise of a running total over all of them. */
        CAUGHT_UP,
        /** The count is a sum of fewer rows than before. */
        PART_MISSING,
        /** The count is a sum of more rows than before. */
        PART_ADDED
    }
}
