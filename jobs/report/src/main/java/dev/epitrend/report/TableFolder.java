package dev.epitrend.report;

import dev.epitrend.job.excess.ExcessJob;
import dev.epitrend.job.forecast.ForecastJob;
import dev.epitrend.job.intensity.IntensityJob;
import dev.epitrend.job.signals.SignalsJob;
import dev.epitrend.job.trends.TrendsJob;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.Provenance;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One measure's rows of a folder's tables, each with where they came from. */
final class TableFolder {
    private static final List<Table> LEADING =
            List.of(TrendsJob.TABLE, ExcessJob.TABLE, IntensityJob.TABLE, SignalsJob.TABLE, ForecastJob.FORECAST);

    private final Map<Table, StoredTable> tables = new HashMap<>();
    private final Map<Table, Provenance> origins = new TreeMap<>(Comparator.comparing(Jobs.TABLES::indexOf));
    final String measure;

    TableFolder(String measure) {
        this.measure = measure;
    }

    void add(StoredTable stored, Provenance origin) {
        tables.put(stored.table(), stored);
        origins.put(stored.table(), origin);
    }

    Optional<StoredTable> find(Table table) {
        return Optional.ofNullable(tables.get(table));
    }

    Provenance origin(Table table) {
        return origins.getOrDefault(table, Provenance.UNKNOWN);
    }

    /** The table that the bulletin rests on. */
    Optional<StoredTable> lead() {
        return LEADING.stream().flatMap(table -> find(table).stream()).findFirst();
    }

    /** None if it was made from other data than the lead. */
    Optional<StoredTable> beside(Table table) {
        return find(table)
                .filter(any -> lead().stream().allMatch(lead -> origin(table).sharesDataWith(origin(lead.table()))));
    }

    /** None unless the run that wrote the lead wrote it too. */
    Optional<StoredTable> ofLeadsRun(Table table) {
        return find(table)
                .filter(any -> lead().stream()
                        .anyMatch(lead ->
                                origin(lead.table()).run().equals(origin(table).run())));
    }

    /** The highest that any of its runs was given; 0 for none. */
    int suppressBelow() {
        return origins.values().stream()
                .mapToInt(origin -> Integer.parseInt(origin.options().getOrDefault(Report.SUPPRESS_BELOW.name(), "0")))
                .max()
                .orElse(0);
    }

    /** By the table's name. */
    Map<String, Origin> originsForReaders(boolean suppressing) {
        Map<String, Origin> named = new LinkedHashMap<>();
        origins.forEach((table, origin) -> named.put(
                table.name(),
                Origin.of(origin, lead().isPresent() && beside(table).isPresent(), suppressing)));
        return named;
    }
}
