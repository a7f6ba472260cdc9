package dev.epitrend.run;

import dev.epitrend.job.Digest;
import dev.epitrend.job.InputTables;
import dev.epitrend.job.Job;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.Places;
import dev.epitrend.job.trends.RisingNow;
import dev.epitrend.measure.MeasureData;
import dev.epitrend.measure.Subject;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.read.scan.BadRow;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.read.scan.SourceReader;
import dev.epitrend.table.TableContent;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The work that the command line and the library share: it reads each source once, and makes the jobs' tables from that. */
public final class Computation implements AutoCloseable {
    private final Map<Subject, MeasureData> sources = new EnumMap<>(Subject.class);
    private final List<BadRow> skipped = new ArrayList<>();
    private final ScanOptions scan;
    private final Storage storage;
    private final Messages messages;
    private final SourceReader reader;
    private final SourceReader pointReader;
    private final JobContext context;
    private boolean mapped;

    /** The supplier gives a SQL session for our own views, if a job asks for one. */
    public Computation(
            JavaSparkContext spark,
            Supplier<SparkSession> sql,
            Storage storage,
            MeasureRequest measure,
            Messages messages,
            Digest digest) {
        this.scan = measure.scan();
        this.storage = storage;
        this.messages = messages;
        this.reader = new SourceReader(spark, scan, messages);
        this.pointReader = new SourceReader(spark, scan, Messages.UNHEARD);
        this.context = new JobContext(spark, sql, storage, measure.options(), sources, messages, digest);
    }

    /** Names the jobs that were asked for, so that one can draw on another. */
    public void plan(List<Job> jobs) {
        context.plan(jobs);
    }

    /** Lets the jobs tell what is new since the run that last wrote there. */
    public void replaceTablesIn(Address output) {
        context.replaceTablesIn(output);
    }

    /** Fails if the input is bad. */
    public SourceFacts read(Subject subject, List<Recognition.Sampled> inputs) {
        // Only hotspots looks at the single points of a line list. Every other table has their sum, and so names none.
        SourceReader.Result read = reader.read(
                inputs.stream().map(Recognition.Sampled::withoutPoints).toList(),
                scan.series().populations(storage, scan.read()));
        if (inputs.get(0).file().layout().keys().arePoints()) {
            context.locateBy(() -> pointReader.read(inputs, null).data());
        }
        sources.put(subject, read.data());
        skipped.addAll(read.facts().skippedRows());
        return read.facts();
    }

    /** A job that does not suit the data is passed over with a notice, unless it was named: that is an error. */
    public boolean suits(Job job, boolean named) {
        Optional<String> unsuited = sources.keySet().containsAll(job.needs())
                ? (named ? Optional.<String>empty() : job.whyNotInAll(context)).or(() -> job.whyUnsuited(context))
                : Optional.of("the input is not of its source");
        if (unsuited.isPresent() && named) {
            throw Failure.usage(job.name() + " cannot run: " + unsuited.get());
        }
        unsuited.filter(reason -> !reason.isEmpty())
                .ifPresent(reason -> messages.notice("passed over " + job.name() + ": " + reason));
        return unsuited.isEmpty();
    }

    /** Adds what is rising to the digest. */
    public void announce() {
        if (sources.containsKey(Subject.CASES)) {
            RisingNow.announce(context);
        }
    }

    public List<TableContent> run(Job job) {
        mapped |= job.isMapped();
        return job.run(context);
    }

    /** Call it after the jobs. */
    public List<TableContent> inputTables() {
        List<TableContent> tables = new ArrayList<>(List.of(InputTables.corrections(sources.values())));
        if (scan.skipBadRows()) {
            tables.add(new TableContent.Reduced(
                    InputTables.SKIPPED_ROWS,
                    sink -> skipped.forEach(row -> sink.text(row.file())
                            .integer(row.line())
                            .text(row.reason())
                            .text(row.text())
                            .endRow())));
        }
        if (mapped && Places.mayBeShown(context)) {
            tables.add(context.places().table());
        }
        return tables;
    }

    /** Frees what was cached. */
    @Override
    public void close() {
        context.close();
        reader.close();
        pointReader.close();
    }
}
