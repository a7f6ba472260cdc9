package dev.epitrend.report.explorer;

import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.finding.MeasureFinding;
import dev.epitrend.finding.Shown;
import dev.epitrend.report.document.HotspotEvents;
import dev.epitrend.report.message.NamedMeasure;
import dev.epitrend.report.text.ReaderNames;
import dev.epitrend.series.SeriesKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A measure's alarms and hotspots in the page's data. */
final class EventViews {

    /** An {@link AlarmStatus}, or that an alarm is only listed. */
    enum Status {
        NEW,
        CONTINUING,
        KNOWN,
        ENDED,
        MUTED;

        static Status of(MeasureFinding.Alarm alarm) {
            return !alarm.told() && AlarmStatus.isRaised(alarm.status())
                    ? MUTED
                    : valueOf(alarm.status().name());
        }
    }

    /** Its periods are counted from the newest. */
    record Alarm(
            int place,
            int group,
            int first,
            int last,
            Shown cases,
            Shown expected,
            Status status,
            String grounds,
            String note) {}

    /** From the first day to the last. The radius is in km. */
    record Hotspot(
            String name,
            int group,
            @Nullable Integer centre,
            long radius,
            int first,
            int last,
            Shown cases,
            Shown expected,
            int places,
            List<Member> members) {}

    /** Its counts are those of the periods that end on the days. */
    record Member(int place, Shown cases, List<Integer> days, List<Shown> counts) {}

    private EventViews() {}

    static List<Alarm> alarms(MeasureWords words) {
        NamedMeasure named = new NamedMeasure(words.results, words.names, words.formats, words.text);
        return words.findings.all(MeasureFinding.Alarm.class).stream()
                .map(alarm -> new Alarm(
                        words.place(alarm.key()),
                        words.group(alarm.key().stratum()),
                        words.step(alarm.first()),
                        words.step(alarm.last()),
                        alarm.cases(),
                        alarm.expected(),
                        Status.of(alarm),
                        words.text.say("event.grounds", "reason", alarm.reason(), "limit", named.limit(alarm)),
                        ReaderNames.plain(alarm.note())))
                .toList();
    }

    /** First those that the document tells. One that is the same event in another group has that event's name. */
    static List<Hotspot> hotspots(MeasureWords words) {
        List<MeasureFinding.Hotspot> events = HotspotEvents.of(words.results);
        List<Set<SeriesKey>> places =
                events.stream().map(HotspotEvents::placesOf).toList();
        List<Hotspot> views = new ArrayList<>();
        for (MeasureFinding.Hotspot hotspot : Stream.concat(
                        events.stream(), words.findings.all(MeasureFinding.Hotspot.class).stream())
                .distinct()
                .toList()) {
            Set<SeriesKey> own = HotspotEvents.placesOf(hotspot);
            int event = views.size() < events.size()
                    ? views.size()
                    : (int) places.stream()
                            .takeWhile(others -> Collections.disjoint(own, others))
                            .count();
            views.add(new Hotspot(
                    words.text.say("hotspot.name", "n", event + 1),
                    words.group(hotspot.stratum()),
                    hotspot.centre() == null ? null : words.place(hotspot.centre()),
                    (long) Math.ceil(hotspot.radiusKm()),
                    hotspot.days().first(),
                    hotspot.days().last(),
                    hotspot.cases(),
                    hotspot.expected(),
                    hotspot.places(),
                    hotspot.members().stream()
                            .map(member -> new Member(
                                    words.place(member.key()),
                                    member.cases(),
                                    member.curve().stream()
                                            .map(MeasureFinding.Hotspot.Count::day)
                                            .toList(),
                                    member.curve().stream()
                                            .map(MeasureFinding.Hotspot.Count::cases)
                                            .toList()))
                            .toList()));
        }
        return views;
    }
}
