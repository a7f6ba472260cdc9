package dev.epitrend.read.scan;

import dev.epitrend.read.cell.DaySet;
import dev.epitrend.read.layout.Lateness;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.ReportingDays;
import dev.epitrend.warning.DateWarning;
import dev.epitrend.warning.Messages;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out when an input's rows became known. */
final class Calendars {
    private Calendars() {}

    /** Null unless the input says so. */
    static @Nullable ReportingDays of(List<FileScan> files, Period period, ScanOptions options, Messages messages) {
        Lateness lateness = files.get(0).file().layout().lateness();
        if (!lateness.isKnown()) {
            return null;
        }
        NavigableMap<Integer, Integer> firstKnown = new TreeMap<>();
        DaySet known = new DaySet();
        for (FileScan file : files) {
            file.total().firstKnown.forEach((day, first) -> firstKnown.merge(day, first, Math::min));
            file.knownDays().stream()
                    .filter(day -> day <= options.lastKnownDay())
                    .forEach(known::add);
        }
        boolean releases = lateness.kind() == Lateness.Kind.VERSIONS;
        int asOf = options.asOf() != null
                ? options.lastKnownDay()
                : releases ? known.range().last() : lastReport(files, known, firstKnown.lastKey(), messages);
        return ReportingDays.of(
                known.stream().filter(day -> day <= asOf).boxed().toList(), asOf, releases, firstKnown, period);
    }

    /** A few reports of old days, long after all others, would make every day since then seem free of cases. */
    private static int lastReport(List<FileScan> files, DaySet known, int lastDated, Messages messages) {
        int usualEnd = known.endBeforeStragglers(LastReports.MOST_STRAY);
        long rows = 0;
        String place = "";
        for (FileScan file : files) {
            for (LastReports.Day day :
                    file.total().lastReports.days.tailMap(usualEnd, false).values()) {
                rows += day.rows();
                place = file.file().label(day.line());
            }
        }
        if (rows == 0 || rows > LastReports.MOST_STRAY || lastDated > usualEnd) {
            return known.range().last();
        }
        messages.warn(new DateWarning.StrayReport(place, Days.date(known.range().last()), Days.date(usualEnd)));
        return usualEnd;
    }
}
