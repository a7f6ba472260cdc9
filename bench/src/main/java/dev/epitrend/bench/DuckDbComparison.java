package dev.epitrend.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Fails unless two folders hold the same tables, row by row and to nine digits. */
public final class DuckDbComparison {
    private DuckDbComparison() {}

    /** Arguments: the two folders. */
    public static void main(String[] arguments) throws SQLException {
        try (Connection connection = DuckDb.connect();
                Statement sql = connection.createStatement()) {
            compare(
                    sql,
                    arguments,
                    "moving_average",
                    List.of(
                            same("country"),
                            same("date"),
                            same("new_cases"),
                            same("days_reported"),
                            near("moving_average"),
                            near("percent_increase")));
            // Not the countries: the peers round twice, and so break exact ties at random.
            compare(sql, arguments, "top_growth", List.of(same("date"), same("rank"), near("percent_increase")));
        }
    }

    private static String same(String column) {
        return "a.%1$s IS NOT DISTINCT FROM b.%1$s".formatted(column);
    }

    private static String near(String column) {
        return "coalesce(abs(a.%1$s - b.%1$s) <= 1e-9 * (1 + abs(a.%1$s)), %2$s)".formatted(column, same(column));
    }

    private static void compare(Statement sql, String[] folders, String table, List<String> conditions)
            throws SQLException {
        String query = "SELECT count(*), count(*) FILTER (NOT (%s)) FROM read_csv(%s) a POSITIONAL JOIN read_csv(%s) b"
                .formatted(String.join(" AND ", conditions), files(folders[0], table), files(folders[1], table));
        try (ResultSet counts = sql.executeQuery(query)) {
            if (!counts.next() || counts.getLong(1) == 0 || counts.getLong(2) > 0) {
                throw new IllegalStateException(
                        table + " differs in " + counts.getLong(2) + " of " + counts.getLong(1) + " rows");
            }
        }
    }

    private static String files(String folder, String table) {
        return DuckDb.literal(Path.of(folder, table + (Files.isDirectory(Path.of(folder, table)) ? "/*.csv" : ".csv")));
    }
}
