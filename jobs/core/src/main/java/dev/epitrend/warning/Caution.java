package dev.epitrend.warning;

import java.util.List;

/**
 * What a warning tells a reader of the page, which puts it into words. It is stored in the run's record.
 *
 * @param code that of the warning
 * @param names only those of places, dates and units, and never a file's name or a row's text
 */
public record Caution(String code, List<String> names, List<Long> numbers) {
    static final int MOST_NAMES = 8;
}
