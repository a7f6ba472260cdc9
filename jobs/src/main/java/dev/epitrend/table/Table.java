package dev.epitrend.table;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Every table that epitrend writes. Users script against these names: a column may only be added at the end. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum Table {
    WEEKLY_AVERAGES(date("week_start"), integer("days"), decimal("mean_recovered"), decimal("mean_tests")),
    CONTINENT_STATS(
            text("continent"),
            date("week_start"),
            integer("days"),
            decimal("mean"),
            decimal("stddev"),
            integer("min"),
            integer("max")),
    TREND_CLUSTERS(text("month"), integer("cluster"), text("country"), text("province"), decimal("slope")),
    CLUSTER_QUALITY(text("month"), text("algorithm"), integer("clusters"), decimal("wssse")),
    MOVING_AVERAGE(
            text("country"),
            date("date"),
            integer("new_cases"),
            integer("days_reported"),
            decimal("moving_average"),
            decimal("percent_increase")),
    TOP_GROWTH(date("date"), integer("rank"), text("country"), decimal("moving_average"), decimal("percent_increase")),
    DOSES_PER_CENTRE(
            text("month"),
            text("area"),
            integer("days"),
            integer("centres"),
            integer("doses"),
            decimal("mean_daily_doses_per_centre")),
    DOSE_FORECAST(date("date"), text("age_group"), integer("rank"), text("area"), decimal("predicted_doses")),
    CORRECTIONS(text("country"), text("province"), date("date"), integer("change"), text("series")),
    SKIPPED_ROWS(text("file"), integer("line"), text("reason"), text("row")),
    REJECTED(text("reason"), integer("partition"), integer("offset"), text("message"));

    private final List<Column> columns;
    private final List<String> header;

    Table(Column... columns) {
        this.columns = List.of(columns);
        this.header = this.columns.stream().map(Column::name).toList();
    }

    /** The table that a file with this header is a copy of. */
    public static Optional<Table> withHeader(List<String> header) {
        return Arrays.stream(values())
                .filter(table -> table.header().equals(header))
                .findFirst();
    }

    public String tableName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> header() {
        return header;
    }
}
