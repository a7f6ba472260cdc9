package dev.epitrend.report;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The latest estimates of one series. The lists are comma-separated, with an entry for each day.
 *
 * @param doubt that of its last day; an estimate below 1 that may come of missing reports is left out
 */
record RtCurve(
        String location,
        String province,
        String stratum,
        int firstDay,
        String rt,
        String low,
        String high,
        String doubt) {
    private static final int DAYS = 120;
    private static final int MOST_CURVES = 400;

    /** As many as the page has room for, in the order of the bulletin's series. */
    static List<RtCurve> of(
            StoredTable table,
            Provenance origin,
            Map<SeriesKey, SeriesView> views,
            BiPredicate<SeriesKey, Integer> mayShow,
            Room room) {
        Map<SeriesKey, Integer> order = new HashMap<>();
        views.keySet().forEach(key -> order.put(key, order.size()));
        PriorityQueue<RtCurve> kept = new PriorityQueue<>(Comparator.comparingInt((RtCurve curve) -> order.getOrDefault(
                        new SeriesKey(curve.location, curve.province, Stratum.fromCell(curve.stratum)),
                        Integer.MAX_VALUE))
                .reversed());
        Figures.forEachSeries(table, (key, rows) -> {
            if (!mayShow.test(key, rows.get(rows.size() - 1).day("date"))) {
                return;
            }
            kept.add(of(
                    key,
                    rows.stream()
                            .skip(Math.max(0, rows.size() - DAYS))
                            .filter(row -> mayShow.test(key, row.day("date")))
                            .toList(),
                    row -> origin.topic() != null
                            ? Doubt.labelled(row.text("doubt"))
                            : derived(row.day("date"), origin, views.get(key))));
            if (kept.size() > room.of(MOST_CURVES)) {
                kept.remove();
            }
        });
        return List.copyOf(kept);
    }

    /** For the table of a release that wrote no doubts. */
    private static @Nullable Doubt derived(int day, Provenance origin, @Nullable SeriesView view) {
        if (view != null
                && view.row().doubt() != null
                && day >= view.row().period().first()) {
            return view.row().doubt();
        }
        return day >= origin.provisionalFrom() ? Doubt.PROVISIONAL : null;
    }

    private static RtCurve of(SeriesKey key, List<StoredRow> rows, Function<StoredRow, @Nullable Doubt> doubt) {
        Map<Integer, StoredRow> days = rows.stream()
                .filter(row -> row.number("rt") >= 1 || !Doubt.hidesFall(doubt.apply(row)))
                .collect(Collectors.toMap(row -> row.day("date"), row -> row));
        StoredRow last = rows.get(rows.size() - 1);
        int first = Math.max(rows.get(0).day("date"), last.day("date") - DAYS + 1);
        UnaryOperator<String> list = column -> IntStream.rangeClosed(first, last.day("date"))
                .mapToObj(days::get)
                .map(row -> row == null ? "" : Figures.text(row.number(column), 3))
                .collect(Collectors.joining(","));
        return new RtCurve(
                key.location(),
                key.province(),
                key.stratum().toCell(),
                first,
                list.apply("rt"),
                list.apply("rt_low"),
                list.apply("rt_high"),
                Doubt.label(doubt.apply(last)));
    }
}
