package dev.epitrend.job;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Judge;
import dev.epitrend.measure.Hierarchy;
import dev.epitrend.measure.MeasureData;
import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.measure.Subject;
import dev.epitrend.option.Arguments;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.ReportingDays;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.ResultWarning;
import dev.epitrend.warning.Warning;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** What the jobs of one measure share. */
public final class JobContext implements AutoCloseable {
    /**
     * What all measures of a run share.
     *
     * @param claims see {@link #claim}
     */
    public record Shared(
            JavaSparkContext spark, Supplier<SparkSession> sessions, Storage storage, Map<String, String> claims) {}

    private final Shared shared;
    private final String name;
    private final Arguments options;
    private final Map<Subject, MeasureData> data;
    private final Messages messages;
    private final Digest digest;
    private final List<JavaRDD<?>> kept = new ArrayList<>();
    private @Nullable SqlEngine sql;
    private @Nullable LateReports late;
    private @Nullable Boolean correcting;
    private @Nullable Places places;
    private @Nullable Judge judge;
    private @Nullable Hierarchy hierarchy;
    private List<Job> planned = List.of();
    private @Nullable Address output;
    private Supplier<MeasureData> located = () -> cases();

    /** The name is empty in a run whose measure has none. */
    public JobContext(
            Shared shared,
            String name,
            Arguments options,
            Map<Subject, MeasureData> data,
            Messages messages,
            Digest digest) {
        this.shared = shared;
        this.name = name;
        this.options = options;
        this.data = data;
        this.messages = messages;
        this.digest = digest;
    }

    public JavaSparkContext spark() {
        return shared.spark();
    }

    public Storage storage() {
        return shared.storage();
    }

    public Arguments options() {
        return options;
    }

    public DayOfWeek weekStart() {
        return options.get(JobOptions.WEEK_START);
    }

    public MeasureData cases() {
        return data(Subject.CASES);
    }

    public MeasureData data(Subject subject) {
        return requireNonNull(data.get(subject));
    }

    /** None unless the input says when its rows became known. */
    public Optional<LateReports> late() {
        MeasureData cases = cases();
        ReportingDays calendar = cases.facts().calendar();
        late = late != null || calendar == null || cases.facts().days().isEmpty()
                ? late
                : LateReports.of(this, cases, calendar);
        return Optional.ofNullable(late);
    }

    public boolean isCorrected() {
        if (correcting == null) {
            Optional<LateReports> wanted =
                    options.get(LateReports.LATE) == LateReports.Handling.CORRECT ? late() : Optional.empty();
            wanted.flatMap(LateReports::whyNot).ifPresent(reason -> warn(new ResultWarning.NotCorrected(reason)));
            correcting = wanted.filter(reports -> reports.whyNot().isEmpty()).isPresent();
        }
        return correcting;
    }

    /** The cases, with their nowcasts where late reports are corrected for. */
    public MeasureData corrected() {
        return isCorrected() ? late().orElseThrow().corrected() : cases();
    }

    public Judge judge() {
        judge = judge != null ? judge : Judging.of(cases(), options);
        return judge;
    }

    public Topic topic() {
        return Topic.of(cases().facts());
    }

    public void plan(List<Job> jobs) {
        planned = jobs;
    }

    /** Whether the job is part of this run, before or after the one that asks. */
    public boolean runs(Job job) {
        return planned.stream().anyMatch(each -> each.name().equals(job.name()))
                && job.whyUnsuited(this).isEmpty();
    }

    /** Names a finer reading of the cases, in which each point of a line list is a location. */
    public void locateBy(Supplier<MeasureData> points) {
        located = points;
    }

    public Places places() {
        places = places != null ? places : new Places(this, located.get());
        return places;
    }

    public void setHierarchy(Hierarchy ofSums) {
        hierarchy = ofSums;
    }

    /** None without --roll-up. */
    public Optional<Hierarchy> hierarchy() {
        return Optional.ofNullable(hierarchy);
    }

    public void replaceTablesIn(Address folder) {
        output = folder;
    }

    /** This measure's rows in the copy that this run is going to replace. */
    public Optional<StoredTable> earlier(Table table) {
        return Optional.ofNullable(output)
                .flatMap(folder -> StoredTable.find(folder, table))
                .filter(stored -> stored.columns().namesMeasures() != name.isEmpty())
                .map(stored -> name.isEmpty() ? stored : stored.byMeasure().get(name));
    }

    /** Takes something that only one measure of a run may have. Returns the name of another that has it already. */
    public Optional<String> claim(String what) {
        return Optional.ofNullable(shared.claims().putIfAbsent(what, name)).filter(other -> !other.equals(name));
    }

    public void warn(Warning warning) {
        messages.warn(warning);
    }

    public void notice(String notice) {
        messages.notice(notice);
    }

    public SqlEngine sql() {
        sql = sql != null ? sql : new SqlEngine(shared.sessions().get());
        return sql;
    }

    /** Adds a section to the top of the run's summary. */
    public void lead(Section section) {
        digest.leading().add(section);
    }

    /** Caches results that are needed twice, until the jobs have ended. */
    public <T> JavaRDD<T> keep(JavaRDD<T> results) {
        kept.add(results);
        return results.persist(StorageLevel.MEMORY_AND_DISK());
    }

    @Override
    public void close() {
        if (!spark().sc().isStopped()) {
            kept.forEach(results -> results.unpersist(false));
        }
    }

    /** Adds a section to the summary's end. */
    public void append(Section section) {
        digest.closing().add(section);
    }

    public void record(Newest newest) {
        digest.newest = newest;
        digest.topic = topic();
    }

    public void measure(Figure figure) {
        digest.figures().add(figure);
    }

    /** For {@link Job#whyUnsuited}: why the cases cannot be taken as counts of these periods. */
    public Optional<String> unlessCounts(Period.Unit... units) {
        MeasureFacts cases = cases().facts();
        return cases.kind() == Kind.COUNTS
                        && List.of(units).contains(cases.period().unit())
                ? Optional.empty()
                : Optional.of("it needs "
                        + Arrays.stream(units).map(Period.Unit::adjective).collect(Collectors.joining(" or "))
                        + " counts, and the input has " + cases.measure().form());
    }
}
