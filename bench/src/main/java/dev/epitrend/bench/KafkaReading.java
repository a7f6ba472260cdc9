package dev.epitrend.bench;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_json;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.StructType;

/** The least that any stream on Spark must do: read a topic and parse its messages. */
public final class KafkaReading {
    private KafkaReading() {}

    /** Arguments: brokers, topic, folder for the checkpoint. */
    public static void main(String[] arguments) throws Exception {
        StructType message = StructType.fromDDL("dateReported DATE, countryName STRING, newCases BIGINT");
        try (SparkSession spark = SparkSession.builder()
                .master("local[*]")
                .config("spark.ui.enabled", false)
                .getOrCreate()) {
            spark.readStream()
                    .format("kafka")
                    .option("kafka.bootstrap.servers", arguments[0])
                    .option("subscribe", arguments[1])
                    .option("startingOffsets", "earliest")
                    .load()
                    .select(from_json(col("value").cast("string"), message))
                    .writeStream()
                    .format("noop")
                    .option("checkpointLocation", arguments[2])
                    .trigger(Trigger.AvailableNow())
                    .start()
                    .awaitTermination();
        }
    }
}
