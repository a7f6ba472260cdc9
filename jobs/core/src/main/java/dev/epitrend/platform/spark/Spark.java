package dev.epitrend.platform.spark;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Storage;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Spark for one command. It starts when it is first needed, and SQL is loaded only if it is asked for. */
public final class Spark implements AutoCloseable {
    private static final Map<String, String> ON_THIS_MACHINE = Map.of(
            "spark.driver.host",
            "127.0.0.1",
            "spark.driver.bindAddress",
            "127.0.0.1",
            "spark.ui.enabled",
            "false",
            // What is shuffled and broadcast is small or packed already, and crosses no network.
            "spark.shuffle.compress",
            "false",
            "spark.broadcast.compress",
            "false",
            "spark.broadcast.blockSize",
            "256k",
            // Each of these would load native code or management beans that nothing here uses.
            "spark.io.mode.default",
            "NIO",
            "spark.metrics.executorMetricsSource.enabled",
            "false",
            "spark.metrics.staticSources.enabled",
            "false");

    private final FutureTask<JavaSparkContext> context;
    private final Map<String, String> settings;
    /** False when a host, such as a test or a benchmark, had a context running. */
    private volatile boolean owned;

    private boolean started;

    /** Starts nothing yet. */
    public Spark(SparkOptions options) {
        this.settings = options.settings();
        this.context = new FutureTask<>(this::connect);
    }

    /** Lets Spark start while the caller does something else. */
    public synchronized void startInBackground() {
        if (!started) {
            started = true;
            Thread starter = new Thread(context, "spark-start");
            starter.setDaemon(true);
            starter.start();
        }
    }

    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    public boolean isStarting() {
        return !context.isDone();
    }

    private JavaSparkContext connect() {
        SparkPreload.awaitBasics();
        Optional<JavaSparkContext> running = SparkInternals.running();
        if (running.isPresent()) {
            return running.get();
        }
        SparkConf conf = new SparkConf(false);
        settings.forEach(conf::set);
        conf.setIfMissing("spark.master", "local[*]");
        conf.setIfMissing("spark.app.name", "epitrend");
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        // Otherwise SQL leaves a folder of this name wherever it is run.
        conf.setIfMissing(
                "spark.sql.warehouse.dir",
                Path.of(System.getProperty("java.io.tmpdir"), "spark-warehouse").toString());
        if (conf.get("spark.master").startsWith("local")) {
            ON_THIS_MACHINE.forEach(conf::setIfMissing);
        }
        owned = true;
        JavaSparkContext context = new JavaSparkContext(SparkInternals.start(conf));
        if (context.isLocal()) {
            SparkInternals.dropRecordsWithoutUi(context.sc());
        }
        return context;
    }

    public JavaSparkContext context() {
        startInBackground();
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
    public synchronized void close() {
        try {
            // Waits for a start that is under way, which would otherwise leave its temporary files.
            JavaSparkContext running = started ? context() : null;
            if (running != null && owned) {
                running.stop();
            }
        } catch (Failure neverStarted) {
            // Whoever needed the context has been told.
        }
    }

    /** A session whose own reading and writing reaches the storage as we do. */
    public SparkSession newSqlSession(Storage storage) {
        SparkSession session = newSqlSession();
        storage.remote().settings().forEach(session.conf()::set);
        return session;
    }
}
