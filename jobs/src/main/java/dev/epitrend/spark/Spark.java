package dev.epitrend.spark;

import dev.epitrend.failure.Failure;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Spark for one command. It starts in the background, and SQL is loaded only if it is asked for. */
public final class Spark implements AutoCloseable {
    private static final Map<String, String> ON_THIS_MACHINE = Map.of(
            "spark.driver.host", "127.0.0.1",
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.ui.enabled", "false",
            // What is shuffled and broadcast is small or packed already, and crosses no network.
            "spark.shuffle.compress", "false",
            "spark.broadcast.compress", "false");

    private final FutureTask<JavaSparkContext> context;
    private final Map<String, String> settings;
    /** False when a host, such as a test or a benchmark, had a context running. */
    private volatile boolean owned;

    private Spark(Map<String, String> settings) {
        this.settings = settings;
        this.context = new FutureTask<>(this::connect);
    }

    public static Spark start(SparkOptions options) {
        Spark spark = new Spark(options.settings());
        Thread starter = new Thread(spark.context, "spark-start");
        starter.setDaemon(true);
        starter.start();
        return spark;
    }

    private JavaSparkContext connect() {
        if (SparkContext$.MODULE$.getActive().isDefined()) {
            return new JavaSparkContext(SparkContext$.MODULE$.getActive().get());
        }
        SparkConf conf = new SparkConf(false);
        settings.forEach(conf::set);
        conf.setIfMissing("spark.master", "local[*]");
        conf.setIfMissing("spark.app.name", "epitrend");
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        if (conf.get("spark.master").startsWith("local")) {
            ON_THIS_MACHINE.forEach(conf::setIfMissing);
        }
        owned = true;
        return new JavaSparkContext(conf);
    }

    public JavaSparkContext context() {
        try {
            return context.get();
        } catch (ExecutionException e) {
            String reason = Failure.reason(e);
            throw e.getCause() instanceof IllegalArgumentException || reason.contains("Could not parse Master URL")
                    ? Failure.usage("Spark refuses --master or --conf: " + reason)
                    : Failure.infrastructure("Spark did not start: " + reason, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.infrastructure("interrupted while Spark was starting", e);
        }
    }

    /** A session with its own views and settings. */
    public SparkSession newSqlSession() {
        return SqlSessions.create(context(), settings);
    }

    @Override
    public void close() {
        try {
            JavaSparkContext started = context();
            if (owned) {
                started.stop();
            }
        } catch (Failure neverStarted) {
            // Whoever needed the context has been told.
        }
    }
}
