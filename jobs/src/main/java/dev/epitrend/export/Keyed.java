package dev.epitrend.export;

import dev.epitrend.series.Days;
import dev.epitrend.table.Column;
import dev.epitrend.table.StoredRow;
import dev.epitrend.table.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * A table as a store with keys sees it: each row is known by its time and its key columns, and the rest are values.
 *
 * @param time a column of dates, or of months
 */
record Keyed(Table table, String time, List<String> keys) {
    /** None for the lists of bad input, which have no dates. */
    static Optional<Keyed> of(Table table) {
        return Optional.ofNullable(
                switch (table) {
                    case WEEKLY_AVERAGES -> new Keyed(table, "week_start", List.of());
                    case CONTINENT_STATS -> new Keyed(table, "week_start", List.of("continent"));
                    case TREND_CLUSTERS -> new Keyed(table, "month", List.of("cluster", "country", "province"));
                    case CLUSTER_QUALITY -> new Keyed(table, "month", List.of("algorithm"));
                    case MOVING_AVERAGE -> new Keyed(table, "date", List.of("country"));
                    case TOP_GROWTH -> new Keyed(table, "date", List.of("rank"));
                    case DOSES_PER_CENTRE -> new Keyed(table, "month", List.of("area"));
                    case DOSE_FORECAST -> new Keyed(table, "date", List.of("age_group", "rank"));
                    case CORRECTIONS -> new Keyed(table, "date", List.of("country", "province", "series"));
                    case SKIPPED_ROWS, REJECTED -> null;
                });
    }

    /** A month stands on its first day. */
    LocalDate date(StoredRow row) {
        return time.equals("month") ? YearMonth.parse(row.text(time)).atDay(1) : Days.date(row.day(time));
    }

    List<Column> values() {
        return table.columns().stream()
                .filter(column -> !column.name().equals(time) && !keys.contains(column.name()))
                .toList();
    }
}
