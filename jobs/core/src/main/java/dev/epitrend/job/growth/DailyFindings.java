package dev.epitrend.job.growth;

import dev.epitrend.finding.Disclosure;
import dev.epitrend.finding.FindingsReader;
import dev.epitrend.finding.MeasureFinding.DailyCounts;
import dev.epitrend.finding.Shown;
import dev.epitrend.finding.ShownValues;
import dev.epitrend.job.DailyTables;
import dev.epitrend.platform.text.Names;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Stratum;
import dev.epitrend.series.Values;
import dev.epitrend.store.StoredRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Reads the table moving_average one location at a time, and keeps the largest where all would make the page too heavy. */
final class DailyFindings {
    private static final int MOST_LOCATIONS = 3000;
    private static final int MOST_DAYS = 500_000;
    private static final int MOST_DAYS_BESIDE_SERIES = 120_000;

    /** A location whose last report is older than this is not compared with the others. */
    private static final int RECENT_DAYS = 14;

    private record Location(String name, Values counts, ShownValues averages) {}

    private final PriorityQueue<Location> largest =
            new PriorityQueue<>(Comparator.comparingLong(location -> location.counts.total()));
    private final List<StoredRow> rows = new ArrayList<>();
    private final Disclosure disclosure;
    private int room;
    private long seen;

    private DailyFindings(FindingsReader reader) {
        disclosure = reader.disclosure();
        room = reader.room(reader.findings().hasPeriod() ? MOST_DAYS_BESIDE_SERIES : MOST_DAYS);
    }

    static void read(FindingsReader reader) {
        String window = reader.tables().option(MovingAverageJob.TABLE, GrowthOptions.WINDOW);
        DailyTables.ifTelling(reader, MovingAverageJob.TABLE)
                .flatMap(table -> DailyTables.collect(table, () -> new DailyFindings(reader), DailyFindings::add))
                .ifPresent(found -> reader.findings()
                        .add(found.rows().finding(found.stratum(), window.isEmpty() ? 0 : Integer.parseInt(window))));
    }

    private void add(StoredRow row) {
        if (!rows.isEmpty() && !rows.get(0).text("country").equals(row.text("country"))) {
            endLocation();
        }
        rows.add(row);
    }

    private void endLocation() {
        int first = rows.get(0).day("date");
        long[] counts = rows.stream()
                .mapToLong(row ->
                        Double.isNaN(row.number("new_cases")) ? Values.UNREPORTED : (long) row.number("new_cases"))
                .toArray();
        largest.add(new Location(
                rows.get(0).text("country"),
                Values.ofDays(first, counts),
                new ShownValues(
                        first,
                        first + rows.size() - 1,
                        day -> disclosure.count(rows.get(day - first).number("moving_average")))));
        room -= rows.size();
        while ((room < 0 && largest.size() > 1) || largest.size() > MOST_LOCATIONS) {
            room += largest.remove().counts.days().length();
        }
        seen++;
        rows.clear();
    }

    private DailyCounts finding(Stratum stratum, int window) {
        endLocation();
        int newest = largest.stream()
                .flatMapToInt(location -> reportedDays(location.counts))
                .max()
                .orElse(0);
        return new DailyCounts(
                MovingAverageJob.TABLE.name(),
                stratum,
                window,
                seen,
                largest.stream()
                        .sorted(Comparator.comparing(Location::name, Names::compare))
                        .map(location -> curve(location, newest))
                        .toList());
    }

    private static IntStream reportedDays(Values counts) {
        return IntStream.rangeClosed(counts.first(), counts.last()).filter(counts::isReported);
    }

    private DailyCounts.Curve curve(Location location, int newest) {
        Values counts = location.counts;
        int[] reported = reportedDays(counts).toArray();
        int last = reported.length == 0 ? counts.first() : reported[reported.length - 1];
        DayRange week = new DayRange(last - Days.WEEK + 1, last);
        DayRange before = new DayRange(week.first() - Days.WEEK, last - Days.WEEK);
        boolean comparable = newest - last <= RECENT_DAYS
                && before.first() >= counts.first()
                && Arrays.stream(reported).anyMatch(before::contains);
        return new DailyCounts.Curve(
                location.name,
                new ShownValues(counts.first(), counts.last(), day -> disclosure.count(counts.at(day))),
                location.averages,
                counts.days().length() - reported.length,
                reported.length == 0 ? null : last,
                comparable ? disclosure.count((double) counts.within(week).total()) : Shown.NONE,
                comparable ? disclosure.count((double) counts.within(before).total()) : Shown.NONE);
    }
}
