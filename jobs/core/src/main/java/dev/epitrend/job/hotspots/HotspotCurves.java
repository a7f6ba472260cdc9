package dev.epitrend.job.hotspots;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;
import static java.util.Objects.requireNonNull;

import dev.epitrend.measure.MeasureData;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Values;
import dev.epitrend.table.RowSink;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The recent cases of each place of a significant hotspot. They reach the input's last day, as the weeks of trends do not. */
public final class HotspotCurves {
    public static final Table TABLE = new Table(
            "hotspot_curves",
            text("stratum").key(),
            integer("rank").key(),
            text("location").key(),
            text("province").key(),
            date("period_start").time(),
            date("period_end"),
            integer("cases"));

    /** A curve is so many times as long as the longest window, so that it shows what was usual before. */
    private static final int WINDOWS = 3;

    private HotspotCurves() {}

    static TableContent of(List<Found> significant, MeasureData cases) {
        Set<SeriesKey> members =
                significant.stream().flatMap(Found::places).collect(Collectors.toCollection(HashSet::new));
        Map<SeriesKey, Values> curves = members.isEmpty()
                ? Map.of()
                : new HashMap<>(MeasureData.parts(cases.locations())
                        .filter(series -> members.contains(series.key()))
                        .keyBy(Series::key)
                        .mapValues(Series::values)
                        .collectAsMap());
        return new TableContent.Reduced(TABLE, sink -> {
            for (Found found : significant) {
                found.places()
                        .filter(curves::containsKey)
                        .forEach(key -> write(found, key, requireNonNull(curves.get(key)), sink));
            }
        });
    }

    private static void write(Found found, SeriesKey key, Values values, RowSink sink) {
        History history = found.history();
        int length = WINDOWS * history.sites().get(0).recent().length;
        for (int slot = Math.max(values.first(), history.newest() - length + 1); slot <= history.newest(); slot++) {
            found.key(sink).text(key.location()).text(key.province());
            sink.date(history.period().start(slot)).date(history.period().end(slot));
            (Double.isNaN(values.at(slot)) ? sink.empty() : sink.integer(values.count(slot))).endRow();
        }
    }
}
