package dev.epitrend.library;

import static java.util.Objects.requireNonNull;

import dev.epitrend.job.Digest;
import dev.epitrend.job.InputTables;
import dev.epitrend.job.Job;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Remote;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.run.Computation;
import dev.epitrend.run.InputSource;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.MeasureRequest;
import dev.epitrend.run.Plan;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One reading of an input in a caller's session, of which it changes nothing. */
public final class HostedRun implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger("dev.epitrend");

    private final JavaSparkContext spark;
    private final Computation computation;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Table, TableContent> tables = new HashMap<>();

    private record SessionRemote(Map<String, String> settings) implements Remote {}

    /** Fails if the input is bad. */
    public HostedRun(SparkSession session, MeasureRequest measure, InputSource inputs) {
        Messages messages = Messages.of(
                warning -> {
                    warnings.add(warning);
                    LOG.warn(warning.text());
                },
                LOG::warn);
        Storage storage = new Storage(() -> new SessionRemote(hadoopSettings(session)));
        this.spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        this.computation = new Computation(spark, session::newSession, storage, measure, messages, new Digest());
        try {
            Plan plan = Plan.of(measure, inputs.find(measure, storage, messages::notice), messages);
            plan.inputs().forEach(computation::read);
            computation.plan(plan.jobs());
        } catch (Exception e) { // Spark throws checked exceptions undeclared
            computation.close();
            throw Failure.of(e);
        }
        computation.inputTables().forEach(content -> tables.put(content.table(), content));
    }

    private static Map<String, String> hadoopSettings(SparkSession session) {
        Map<String, String> settings = new HashMap<>();
        session.sparkContext()
                .hadoopConfiguration()
                .forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
        settings.putAll(
                scala.jdk.javaapi.CollectionConverters.asJava(session.conf().getAll()));
        return settings;
    }

    public static Table table(String name) {
        List<Table> known = Jobs.TABLES.stream()
                .filter(table -> !table.equals(InputTables.REJECTED) && !table.equals(InputTables.PLACES))
                .toList();
        return known.stream()
                .filter(table -> table.name().equals(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> Failure.usage("there is no table " + Wording.quote(name) + "; the tables are "
                        + known.stream().map(Table::name).collect(Collectors.joining(", ")) + ", and warnings"));
    }

    /** The rows stay right after this is closed: Spark then makes them again from its shuffle's files. */
    public JavaRDD<Row> rows(Table table) {
        if (!tables.containsKey(table)) {
            Job job = Jobs.making(table)
                    .orElseThrow(() -> Failure.usage(table.name() + " is made only with the option skip-bad-rows"));
            computation.suits(job, true);
            computation.run(job).forEach(content -> tables.put(content.table(), content));
        }
        TableContent content = requireNonNull(tables.get(table));
        return content instanceof TableContent.Distributed distributed
                ? distributed.rows().flatMap(rows -> FrameRows.of(table, rows).iterator())
                : spark.parallelize(FrameRows.of(table, ((TableContent.Reduced) content).rows()), 1);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        computation.close();
    }
}
