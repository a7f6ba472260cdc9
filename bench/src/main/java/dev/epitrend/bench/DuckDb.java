package dev.epitrend.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;

/** The job in DuckDB, over JDBC. */
public final class DuckDb {
    private DuckDb() {}

    /** Arguments: rounds, input, output, threads. */
    public static void main(String[] arguments) throws Exception {
        Path output = Files.createDirectories(Path.of(arguments[2]));
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute("SET threads = " + Integer.parseInt(arguments[3]));
            Rounds.time(arguments[0], () -> {
                sql.execute(
                        "CREATE OR REPLACE VIEW daily AS SELECT replace(countriesAndTerritories, '_', ' ') AS country, "
                                + "dateRep AS date, cases AS new_cases FROM read_csv(" + literal(arguments[1])
                                + ", dateformat = '%d/%m/%Y')");
                sql.execute("CREATE OR REPLACE TABLE growth AS " + Queries.AVERAGES);
                sql.execute(
                        "COPY (" + Queries.MOVING_AVERAGE + ") TO " + literal(output.resolve("moving_average.csv")));
                sql.execute("COPY (" + Queries.TOP_GROWTH + ") TO " + literal(output.resolve("top_growth.csv")));
            });
        }
    }

    static Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        return DriverManager.getConnection("jdbc:duckdb:", settings);
    }

    static String literal(Object text) {
        return "'" + text.toString().replace("'", "''") + "'";
    }
}
