package dev.epitrend.database;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.read.input.Frame;
import dev.epitrend.read.layout.ReadOptions;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.jdbc.JdbcDialects;
import org.jspecify.annotations.Nullable;

/** Rows that Spark SQL fetches. */
public sealed interface DatabaseInput {
    String JDBC = "jdbc:";
    String TABLE = "table:";

    static boolean isOne(String input) {
        return input.startsWith(JDBC) || input.startsWith(TABLE);
    }

    String name();

    Dataset<Row> rows(SparkSession session);

    default Frame open(Spark spark, Storage storage, ReadOptions options) {
        SparkSession session = spark.newSqlSession(storage);
        return Frame.of(name(), rows(session), options);
    }

    /** A table of a catalogue that Spark's settings name. */
    record Catalogued(String table) implements DatabaseInput {
        @Override
        public String name() {
            return TABLE + table;
        }

        @Override
        public Dataset<Row> rows(SparkSession session) {
            try {
                return session.table(table);
            } catch (Exception e) { // Spark throws checked exceptions undeclared
                throw e instanceof AnalysisException
                        ? Failure.badInput(
                                name() + ": " + Failure.reason(e)
                                        + " Set its catalogue up with --conf spark.sql.catalog.NAME=…, and give its connector with --jars")
                        : Failure.infrastructure(
                                "cannot open " + name() + ": " + Failure.reason(e)
                                        + "; check --conf, and that --jars names the catalogue's connector",
                                e);
            }
        }
    }

    /** It is no record, since a record's text form would show the password. */
    final class Jdbc implements DatabaseInput {
        /** Without a size, PostgreSQL's driver fetches the whole result at once. */
        private static final int ROWS_PER_FETCH = 20_000;

        private final String url;
        private final String source;
        private final boolean query;
        private final @Nullable String password;

        /** The source is a query, or a table's name with its schema before a point. */
        public Jdbc(String url, String source, boolean query, @Nullable String password) {
            this.url = url;
            this.source = source;
            this.query = query;
            this.password = password;
        }

        @Override
        public String name() {
            return Secrets.hideInJdbcUrl(url.replaceFirst("(?s)[?;]\\w+=.*", ""))
                    + (query ? " (query)" : " (" + source + ")");
        }

        @Override
        public Dataset<Row> rows(SparkSession session) {
            DataFrameReader reader = session.read()
                    .format("jdbc")
                    .option("url", url)
                    .option("fetchsize", ROWS_PER_FETCH)
                    .option("preferTimestampNTZ", true)
                    .option(
                            query ? "query" : "dbtable",
                            query
                                    ? source.strip().replaceFirst(";$", "")
                                    : Arrays.stream(source.split("\\.", -1))
                                            .map(JdbcDialects.get(url)::quoteIdentifier)
                                            .collect(Collectors.joining(".")));
            try {
                return (password == null ? reader : reader.option("password", password)).load();
            } catch (Exception e) {
                throw explain(e);
            }
        }

        private Failure explain(Exception thrown) {
            String state = ExceptionUtils.getThrowableList(thrown).stream()
                    .map(cause -> cause instanceof SQLException refusal ? refusal.getSQLState() : null)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            String found = name() + ": " + Failure.reason(thrown).replace(url, Secrets.hideInJdbcUrl(url));
            if (state.startsWith("42") || state.startsWith("3F")) {
                return Failure.badInput(found
                        + (query ? "; check --query" : "; check --table, whose case counts, and the user's rights"));
            }
            return Failure.infrastructure(
                    "cannot reach " + found
                            + (state.startsWith("28") || found.contains("password")
                                    ? "; check JDBC_PASSWORD, and the user in the address, as in ?user=analyst"
                                    : found.contains("No suitable driver")
                                            ? "; give the database's driver with --jars"
                                            : "; check the address, and that the server is running"),
                    thrown);
        }
    }
}
