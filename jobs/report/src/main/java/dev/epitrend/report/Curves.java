package dev.epitrend.report;

import dev.epitrend.platform.text.Names;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of moving_average. The table is streamed, and only the largest countries are kept where all
 * would make the page too heavy.
 */
record Curves(List<Country> countries, List<Curve> curves, long countriesInTable) {
    static final Curves NONE = new Curves(List.of(), List.of(), 0);
    private static final int MOST_COUNTRIES = 3000;

    /**
     * A country in brief. Days are counted from 1970-01-01.
     *
     * @param lastReported null if it never reported
     * @param lastWeek its counts in the 7 days to its last report; null unless each of the two weeks has a report
     */
    record Country(
            String name,
            long total,
            int days,
            int unreportedDays,
            @Nullable Integer lastReported,
            @Nullable Long lastWeek,
            @Nullable Long weekBefore) {}

    /** Comma-separated, which is half the size of JSON's arrays with their nulls. */
    record Curve(String name, long total, int firstDay, String counts, String averages) {
        long bytes() {
            return (long) name.length() + counts.length() + averages.length();
        }
    }

    static Curves of(StoredTable table, Predicate<StoredRow> shown, long mostBytes) {
        Collector collector = new Collector(mostBytes);
        table.forEach(row -> {
            if (shown.test(row)) {
                collector.add(row);
            }
        });
        collector.endCountry();
        return new Curves(
                collector.countries.stream()
                        .sorted(Comparator.comparing(Country::name, Names::compare))
                        .toList(),
                collector.curves.stream()
                        .sorted(Comparator.comparing(Curve::name, Names::compare))
                        .toList(),
                collector.seen);
    }

    private static final class Collector {
        private final long mostBytes;

        private final PriorityQueue<Country> countries = new PriorityQueue<>(Comparator.comparingLong(Country::total));
        private final PriorityQueue<Curve> curves = new PriorityQueue<>(Comparator.comparingLong(Curve::total));
        private final List<StoredRow> rows = new ArrayList<>();
        private long bytes;
        private long seen;

        Collector(long mostBytes) {
            this.mostBytes = mostBytes;
        }

        void add(StoredRow row) {
            if (!rows.isEmpty() && !rows.get(0).text("country").equals(row.text("country"))) {
                endCountry();
            }
            rows.add(row);
        }

        void endCountry() {
            if (rows.isEmpty()) {
                return;
            }
            String name = rows.get(0).text("country");
            Values series = Values.ofDays(
                    rows.get(0).day("date"),
                    rows.stream()
                            .mapToLong(row -> row.text("new_cases").isEmpty()
                                    ? Values.UNREPORTED
                                    : Long.parseLong(row.text("new_cases")))
                            .toArray());
            countries.add(brief(name, series));
            if (countries.size() > MOST_COUNTRIES) {
                countries.remove();
            }
            Curve curve = new Curve(
                    name,
                    series.total(),
                    series.first(),
                    joined(row -> row.text("new_cases")),
                    joined(row -> Figures.text(row.number("moving_average"), 3)));
            curves.add(curve);
            bytes += curve.bytes();
            while (bytes > mostBytes || curves.size() > MOST_COUNTRIES) {
                bytes -= curves.remove().bytes();
            }
            seen++;
            rows.clear();
        }

        private String joined(Function<StoredRow, String> cell) {
            return rows.stream().map(cell).collect(Collectors.joining(","));
        }

        private static Country brief(String name, Values series) {
            int[] reported = IntStream.rangeClosed(series.first(), series.last())
                    .filter(series::isReported)
                    .toArray();
            int days = series.days().length();
            if (reported.length == 0) {
                return new Country(name, 0, days, days, null, null, null);
            }
            int last = reported[reported.length - 1];
            DayRange before = new DayRange(last - 2 * Days.WEEK + 1, last - Days.WEEK);
            boolean comparable =
                    before.first() >= series.first() && Arrays.stream(reported).anyMatch(before::contains);
            return new Country(
                    name,
                    series.total(),
                    days,
                    days - reported.length,
                    last,
                    comparable
                            ? series.within(new DayRange(before.last() + 1, last))
                                    .total()
                            : null,
                    comparable ? series.within(before).total() : null);
        }
    }
}
