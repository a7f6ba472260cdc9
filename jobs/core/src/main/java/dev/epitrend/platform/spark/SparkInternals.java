package dev.epitrend.platform.spark;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDDOperationScope;
import org.apache.spark.util.KnownSizeEstimation;
import org.apache.spark.util.Utils;

/**
 * Every use of what Spark does not offer as public, so that an upgrade has one place to check. {@code SparkInternalsTest}
 * fails when one of them changes its behaviour.
 */
public final class SparkInternals {
    /** Tells Spark's cache its size, which spares the cache a walk through every object. */
    public interface Sized extends KnownSizeEstimation {
        long bytes();

        @Override
        default long estimatedSize() {
            return bytes();
        }
    }

    private SparkInternals() {}

    /** The context that a host, such as a test, has running. */
    static Optional<JavaSparkContext> running() {
        scala.Option<SparkContext> active = org.apache.spark.SparkContext$.MODULE$.getActive();
        return active.isDefined() ? Optional.of(new JavaSparkContext(active.get())) : Optional.empty();
    }

    /** Spark keeps the UI's records whether or not there is a UI. */
    static void dropRecordsWithoutUi(SparkContext spark) {
        if (spark.ui().isEmpty()) {
            spark.removeSparkListener(spark.statusStore().listener().get());
        }
    }

    /** Waits until listeners have heard of all that has happened. */
    static void drainEvents(SparkContext spark, Duration patience) throws TimeoutException {
        spark.listenerBus().waitUntilEmpty(patience.toMillis());
    }

    /** Its first call loads Hadoop's security classes. */
    static String userName() {
        return Utils.getCurrentUserName();
    }

    /** Spark names each RDD in JSON, and its first use of Jackson takes a tenth of a small run. */
    static String nameThroughJson(String name) {
        return RDDOperationScope.fromJson(new RDDOperationScope(name, scala.Option.empty(), "").toJson())
                .name();
    }

    /** Spark would read a class file for each function that it is given, to strip what Scala's shell leaves in them. Ours need none of that. */
    static SparkContext start(SparkConf conf) {
        return new SparkContext(conf) {
            @Override
            public <F> F clean(F function, boolean checkSerializable) {
                return function;
            }
        };
    }
}
