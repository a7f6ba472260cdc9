package dev.epitrend.batch;

import dev.epitrend.job.Job;
import dev.epitrend.job.JobOptions;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.spark.TaskWatch;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.terminal.Progress;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.SampleReader;
import dev.epitrend.run.Computation;
import dev.epitrend.run.InputSource;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.Plan;
import dev.epitrend.run.Request;
import dev.epitrend.run.RunRecord;
import dev.epitrend.run.RunRecord.Phase;
import dev.epitrend.run.StoredRun;
import dev.epitrend.store.Publication;
import dev.epitrend.store.TableFormat;
import dev.epitrend.store.WrittenTable;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.ResultWarning;
import dev.epitrend.warning.Warning;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the jobs of a request: each input is read once, and no table is replaced until all are computed. */
public final class Run {

    private final Request request;
    private final InputSource source;
    private final Spark spark;
    private final Storage storage;
    private final Terminal terminal;
    private final Address output;
    private final RunLog log = new RunLog();
    private final Map<Phase, Consumer<List<WrittenTable>>> steps = new EnumMap<>(Phase.class);

    public Run(Request request, InputSource source, Spark spark, Storage storage, Terminal terminal) {
        this.request = request;
        this.source = source;
        this.spark = spark;
        this.storage = storage;
        this.terminal = terminal;
        this.output = storage.address(request.output());
    }

    /** Adds the work of an optional phase, which is timed and recorded like the rest. It is told the tables written. */
    public void add(Phase phase, Consumer<List<WrittenTable>> step) {
        steps.put(phase, step);
    }

    private void perform(Phase phase) {
        Consumer<List<WrittenTable>> step = steps.get(phase);
        if (step != null) {
            log.begin(phase);
            step.accept(log.tables);
        }
    }

    /** Does not throw: a failure is in the record, which is also stored if the output can be reached. */
    public RunRecord execute() {
        boolean reachable = false;
        Failure failure = null;
        try (Progress progress = new Progress(terminal)) {
            perform(Phase.WAIT);
            log.begin(Phase.DISCOVER);
            spark.startInBackground();
            output.checkReachable();
            if (output.find().filter(found -> !found.folder()).isPresent()) {
                throw Failure.usage("--output " + output + " is a file; give a folder");
            }
            reachable = true;
            perform(Phase.INGEST);
            log.begin(Phase.DISCOVER);
            work(progress);
            progress.show(() -> "writing the report");
            perform(Phase.REPORT);
            progress.show(() -> "exporting");
            perform(Phase.EXPORT);
        } catch (Throwable thrown) { // Spark throws checked exceptions undeclared
            failure = Failure.of(thrown);
        }
        RunRecord record = log.finish(request, failure);
        return reachable ? store(record) : record;
    }

    private RunRecord store(RunRecord record) {
        try {
            StoredRun.of(record).storeIn(output);
            return record;
        } catch (Failure unwritable) {
            return record.failure() != null ? record : log.finish(request, unwritable);
        }
    }

    private void work(Progress progress) {
        List<Plan> plans = request.measures().stream()
                .map(measure -> Plan.of(measure, source.find(measure, storage, terminal::notice), messages()))
                .toList();
        plans.forEach(plan ->
                plan.inputs().values().forEach(inputs -> inputs.forEach(input -> log.inputs.add(input.file()))));
        checkNoInputIsReplaced();
        log.begin(Phase.START);
        if (spark.isStarting()) {
            plans.get(0).inputs().values().stream()
                    .findFirst()
                    .ifPresent(inputs -> SampleReader.warmUp(
                            inputs.get(0), plans.get(0).measure().scan()));
            StoredRun.warmUp();
        }
        TaskWatch tasks = TaskWatch.on(spark.context());
        Consumer<String> activity = doing -> progress.show(() -> doing + ": " + tasks.progress());
        try (tasks;
                Publication publication = new Publication(output, request.format(), log.id)) {
            plans.forEach(plan -> compute(plan, publication, activity));
            log.begin(Phase.PUBLISH);
            progress.show(() -> "publishing");
            // Should the run be killed from here on, each table that is in place has a record of where it came from.
            StoredRun.of(log.sofar(
                            request,
                            publication.staged(),
                            Failure.infrastructure("the run has not finished publishing its tables")))
                    .storeIn(output);
            publication.commit(log.tables::add);
            prune(publication);
        } finally {
            log.tasksByExecutor.putAll(tasks.tasksByExecutor());
            log.inTasks = tasks.busy();
        }
    }

    private void checkNoInputIsReplaced() {
        for (Address file : log.inputs.stream()
                .flatMap(input -> input.rows().stored().stream())
                .toList()) {
            String name = file.name();
            boolean tableName = Jobs.TABLES.stream()
                    .anyMatch(table -> name.equals(table.name() + "." + Wording.word(request.format())));
            if (tableName && output.child(name).identity().equals(file.identity())) {
                throw Failure.usage("the input " + file + " would be replaced by a table; give another --output");
            }
        }
    }

    /** Reads one measure, and stages the tables of its jobs. */
    private void compute(Plan plan, Publication publication, Consumer<String> activity) {
        try (Computation computation = new Computation(
                spark.context(), spark::newSqlSession, storage, plan.measure(), messages(), log.digest)) {
            log.begin(Phase.READ);
            plan.inputs().forEach((subject, inputs) -> {
                activity.accept("reading " + inputs.get(0).file().source().name());
                log.sources.add(computation.read(subject, inputs));
            });
            log.begin(Phase.COMPUTE);
            computation.replaceTablesIn(output);
            runJobs(plan, computation, publication, activity);
        }
    }

    private void runJobs(Plan plan, Computation computation, Publication publication, Consumer<String> activity) {
        List<Job> suited = plan.jobs().stream()
                .filter(job -> computation.suits(job, plan.measure().jobs().contains(job.name())))
                .toList();
        computation.plan(suited);
        computation.announce();
        for (Job job : suited) {
            activity.accept(job.name());
            long start = System.nanoTime();
            computation
                    .run(job)
                    .forEach(content -> publication.stage(
                            content, job.tables().contains(content.table()) ? request.format() : TableFormat.CSV));
            log.queries.add(new RunRecord.Query(
                    job.name(),
                    job.engine(plan.measure().options().get(JobOptions.ENGINE)),
                    Duration.ofNanos(System.nanoTime() - start)));
        }

        computation.inputTables().forEach(publication::stage);
    }

    private Messages messages() {
        return Messages.of(this::warn, terminal::notice);
    }

    private void prune(Publication publication) {
        try {
            publication.prune();
        } catch (Failure failure) {
            warn(new ResultWarning.NotPruned(failure.getMessage()));
        }
    }

    private void warn(Warning warning) {
        log.warnings.add(warning);
        terminal.warn(warning.text());
    }
}
