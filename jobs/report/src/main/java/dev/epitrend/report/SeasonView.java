package dev.epitrend.report;

import dev.epitrend.analysis.Quantiles;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.analysis.seasons.Thresholds;
import dev.epitrend.store.StoredRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What intensity says of one series' newest season. Weeks are named by their first days.
 *
 * @param thresholds from the epidemic one upwards
 * @param peak the highest level so far; empty if the series has no seasons to speak of, or no report in this one
 * @param chances for each week of the forecast, the percentage of each level
 */
record SeasonView(
        int start,
        List<String> learntFrom,
        List<Double> thresholds,
        @Nullable Integer onset,
        boolean reported,
        String peak,
        List<List<Long>> chances) {
    private static final List<String> THRESHOLDS = List.of("epidemic", "medium", "high", "very_high");

    /** The row is that of intensity_thresholds. */
    static SeasonView of(StoredRow row) {
        return new SeasonView(
                row.day("season_start"),
                List.of(row.text("learnt_from").split(" ", -1)),
                THRESHOLDS.stream()
                        .map(column -> Figures.rounded(row.number(column), 6))
                        .filter(Objects::nonNull)
                        .toList(),
                row.text("onset").isEmpty() ? null : row.day("onset"),
                false,
                "",
                List.of());
    }

    SeasonView withWeeks(List<StoredRow> rows) {
        Level highest = rows.stream()
                .map(row -> Level.labelled(row.text("level")))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new SeasonView(start, learntFrom, thresholds, onset, true, Level.label(highest), chances);
    }

    SeasonView withForecast(List<StoredRow> rows) {
        Thresholds limits = new Thresholds(thresholds.get(0), thresholds.get(1), thresholds.get(2), thresholds.get(3));
        List<List<Long>> weeks = new ArrayList<>();
        for (int from = 0; from + Quantiles.COUNT <= rows.size(); from += Quantiles.COUNT) {
            weeks.add(limits
                    .chances(rows.subList(from, from + Quantiles.COUNT).stream()
                            .mapToDouble(row -> row.number("value"))
                            .toArray())
                    .stream()
                    .map(chance -> Math.round(100 * chance))
                    .toList());
        }
        return new SeasonView(start, learntFrom, thresholds, onset, reported, peak, weeks);
    }

    /** The thresholds are made from earlier counts, and the onset compares one with them. */
    SeasonView withoutCounts() {
        return new SeasonView(start, learntFrom, List.of(), null, reported, peak, List.of());
    }
}
