package dev.epitrend.run;

import dev.epitrend.job.Earlier;
import dev.epitrend.job.JobOptions;
import dev.epitrend.job.Newest;
import dev.epitrend.job.Topic;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.series.Days;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the tables of the run before, and reads each once for all measures. */
final class EarlierRun {
    /** Where these differ, a measure without a name is taken to be another. */
    private static final List<String> DEFINING = List.of("where", "measure", "numerator", "denominator");

    private record Stored(
            StoredTable table,
            boolean named,
            Map<String, StoredTable> byMeasure,
            @Nullable StoredRun run) {}

    private final Storage storage;
    private final Map<List<String>, Optional<Stored>> found = new ConcurrentHashMap<>();
    private List<String> folders = List.of();

    EarlierRun(Storage storage) {
        this.storage = storage;
    }

    /** Of these folders, the first that has a table is taken. */
    void lookIn(List<String> candidates) {
        folders = candidates;
    }

    Earlier rows(Table table, MeasureRequest measure, Topic topic) {
        String since = measure.options().find(JobOptions.SINCE);
        try {
            return (since == null ? folders : List.of(since))
                    .stream()
                            .flatMap(folder -> found
                                    .computeIfAbsent(
                                            List.of(folder, table.name()),
                                            first -> StoredTable.find(storage.address(folder), table)
                                                    .map(EarlierRun::read))
                                    .stream())
                            .findFirst()
                            .map(stored -> rows(stored, measure, topic))
                            .orElseGet(() -> since == null
                                    ? new Earlier.None()
                                    : new Earlier.Unusable("--since " + since + " has no table " + table.name()));
        } catch (Failure failure) {
            if (failure.status() != ExitStatus.BAD_INPUT) {
                throw failure;
            }
            return Earlier.Unusable.of(failure);
        }
    }

    private static Stored read(StoredTable table) {
        boolean named = table.columns().namesMeasures();
        RecordSearch.Match match = RecordSearch.find(List.of(table)).get(table.table());
        return new Stored(
                table, named, named ? table.byMeasure() : Map.of("", table), match == null ? null : match.run());
    }

    private static Earlier rows(Stored stored, MeasureRequest measure, Topic topic) {
        StoredRun run = stored.run();
        StoredRun.Measure own = run == null
                ? null
                : !stored.named()
                        ? run.asOneMeasure()
                        : run.measures().stream()
                                .filter(each -> each.name().equals(measure.name())
                                        && each.tables()
                                                .contains(stored.table().table().name()))
                                .findFirst()
                                .orElse(null);
        if (stored.named() == measure.name().isEmpty()
                || (run != null && (own == null || (!stored.named() && !isSame(run, measure, topic))))) {
            return new Earlier.Unusable(stored.table().address() + " is from a run on other measures");
        }
        Newest newest = own == null ? null : own.newest();
        return new Earlier.Found(
                stored.byMeasure().getOrDefault(measure.name(), stored.table().withoutRows()),
                newest == null || newest.start().isEmpty() ? null : Days.of(LocalDate.parse(newest.start())),
                run != null && run.exitStatus() != ExitStatus.DONE.code());
    }

    private static boolean isSame(StoredRun run, MeasureRequest measure, Topic topic) {
        Map<String, String> options = measure.options().recorded(Jobs.OPTIONS);
        Topic earlier = run.topic();
        return (earlier == null
                        || (earlier.column().equals(topic.column())
                                && earlier.groupedBy().equals(topic.groupedBy())))
                && DEFINING.stream()
                        .allMatch(name -> Objects.equals(run.options().get(name), options.get(name)));
    }
}
