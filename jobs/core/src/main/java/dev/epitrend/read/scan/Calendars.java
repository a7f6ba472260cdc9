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
    static @Nullable ReportingDays of(
            List<InputDates.Part> parts, Period period, ScanOptions options, Messages messages) {
        Lateness lateness = parts.get(0).file().file().layout().lateness();
        if (!lateness.isKnown()) {
            return null;
        }
        NavigableMap<Integer, Integer> firstKnown = new TreeMap<>();
        DaySet known = new DaySet();
        for (InputDates.Part part : parts) {
            part.dates().firstKnown.forEach((day, first) -> firstKnown.merge(day, first, Math::min));
            part.file().knownDays(part.dates()).stream()
                    .filter(day -> day <= options.lastKnownDay())
                    .forEach(known::add);
        }
        boolean releases = lateness.kind() == Lateness.Kind.VERSIONS;
        int asOf = options.asOf() != null
                ? options.lastKnownDay()
                : releases ? known.range().last() : lastReport(parts, known, firstKnown.lastKey(), messages);
        return ReportingDays.of(
                known.stream().filter(day -> day <= asOf).boxed().toList(), asOf, releases, firstKnown, period);
    }

    /** A few reports of old days, long after all others, would make every day since then seem free of cases. */
    private static int lastReport(List<InputDates.Part> parts, DaySet known, int lastDated, Messages messages) {
        int usualEnd = known.endBeforeStragglers(LastReports.MOST_STRAY);
        long rows = 0;
        String place = "";
        for (InputDates.Part part : parts) {
            for (LastReports.Day day :
                    part.dates().lastReports.days.tailMap(usualEnd, false).values()) {
                rows += day.rows();
                place = part.file().file().label(day.line());
            }
        }
        if (rows == 0 || rows > LastReports.MOST_STRAY || lastDated > usualEnd) {
            return known.range().last();
        }
        messages.warn(new DateWarning.StrayReport(place, Days.date(known.range().last()), Days.date(usualEnd)));
        return usualEnd;
    }
}
