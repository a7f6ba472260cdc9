package dev.epitrend.report;

import dev.epitrend.job.forecast.ForecastJob;
import dev.epitrend.job.signals.SignalsJob;
import dev.epitrend.job.trends.TrendsJob;
import dev.epitrend.run.Provenance;
import dev.epitrend.store.StoredTable;
import dev.epitrend.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A folder's tables, each with where it came from. */
final class TableFolder {
    private static final List<Table> LEADING = List.of(TrendsJob.TABLE, SignalsJob.TABLE, ForecastJob.FORECAST);

    private final Map<Table, StoredTable> tables = new LinkedHashMap<>();
    private final Map<Table, Provenance> origins;

    TableFolder(List<StoredTable> all) {
        all.forEach(stored -> tables.put(stored.table(), stored));
        origins = Provenance.of(all);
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

    /** By the table's name. */
    Map<String, Origin> originsForReaders() {
        Map<String, Origin> named = new LinkedHashMap<>();
        origins.forEach((table, origin) -> named.put(
                table.name(),
                Origin.of(origin, lead().isPresent() && beside(table).isPresent())));
        return named;
    }
}
