package dev.epitrend.bench;

import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job in Spark SQL, with default settings or with the usual tuning. It leaves each table in several files. */
public final class SparkSql {
    private static final String SCHEMA = "dateRep STRING, day INT, month INT, year INT, cases BIGINT, deaths BIGINT, "
            + "countriesAndTerritories STRING, geoId STRING, code STRING, population BIGINT, continent STRING, rate DOUBLE";

    private SparkSql() {}

    /** Arguments: rounds, input, output, plain or tuned. */
    public static void main(String[] arguments) throws Exception {
        boolean tuned = arguments[3].equals("tuned");
        SparkSession.Builder builder = SparkSession.builder().master("local[*]");
        if (tuned) {
            builder.config("spark.ui.enabled", false)
                    .config(
                            "spark.sql.shuffle.partitions",
                            2L * Runtime.getRuntime().availableProcessors());
        }
        try (SparkSession spark = builder.getOrCreate()) {
            Rounds.time(arguments[0], () -> run(spark, arguments[1], arguments[2], tuned));
        }
    }

    private static void run(SparkSession spark, String input, String output, boolean tuned) {
        DataFrameReader reader = spark.read().option("header", true);
        (tuned ? reader.schema(SCHEMA) : reader.option("inferSchema", true))
                .csv(input)
                .selectExpr(
                        "replace(countriesAndTerritories, '_', ' ') AS country",
                        "to_date(dateRep, 'dd/MM/yyyy') AS date",
                        "cases AS new_cases")
                .createOrReplaceTempView("daily");
        // Both tables are made from it. Not cached, since that is slower.
        spark.sql(Queries.AVERAGES).createOrReplaceTempView("growth");
        write(spark.sql(Queries.MOVING_AVERAGE), output + "/moving_average");
        write(spark.sql(Queries.TOP_GROWTH), output + "/top_growth");
    }

    private static void write(Dataset<Row> table, String folder) {
        table.write().mode("overwrite").option("header", true).csv(folder);
    }
}
