package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.epitrend.job.Places;
import dev.epitrend.job.hotspots.HotspotCurves;
import dev.epitrend.job.hotspots.HotspotsJob;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.store.StoredRow;
import dev.epitrend.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A circle whose cases chance would hardly explain.
 *
 * @param centre the place in its middle; null where the places are single cases, which are neither named nor drawn
 * @param places how many it holds
 * @param members those of them with most cases
 */
record Hotspot(
        String stratum,
        @Nullable SeriesKey centre,
        double radius,
        int from,
        int to,
        @Nullable Long cases,
        @Nullable Double expected,
        long places,
        List<Member> members) {
    private static final int MOST = 30;
    /** The opening sentences name so many. */
    private static final int FEWEST = 2;

    private static final int MOST_MEMBERS = 100;

    /** How a line list's point is named. */
    private static final Pattern POINT = Pattern.compile("-?[\\d.E-]+, -?[\\d.E-]+");

    /** @param curve each period's last day, and its cases */
    record Member(
            String location, String province, @Nullable Long cases, List<Count> curve) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Count(int day, @Nullable Double cases) {}

    private record Id(String stratum, String rank) {
        Id(StoredRow row) {
            this(row.text("stratum"), row.text("rank"));
        }
    }

    /** Its days cut through weeks, so any count of it would give others away. None if it rests on a small count itself. */
    Optional<Hotspot> withoutCounts(int limit) {
        return Optional.of(new Hotspot(
                        stratum,
                        centre,
                        radius,
                        from,
                        to,
                        null,
                        null,
                        places,
                        members.stream()
                                .filter(member -> requireNonNull(member.cases) > 0)
                                .map(member -> new Member(member.location, member.province, null, List.of()))
                                .sorted(Comparator.comparing(member -> SeriesKey.of(member.location, member.province)))
                                .toList()))
                .filter(any -> requireNonNull(cases) >= limit);
    }

    /** The highest scores first. */
    static List<Hotspot> in(TableFolder folder, Room room) {
        List<StoredRow> found = new ArrayList<>();
        folder.beside(HotspotsJob.TABLE)
                .ifPresent(table -> table.forEach(row -> {
                    if (row.number("p_value") <= HotspotsJob.SIGNIFICANT) {
                        found.add(row);
                    }
                }));
        found.sort(Comparator.comparingDouble(row -> -row.number("score")));
        Set<Id> detailed = found.stream()
                .limit(Math.max(FEWEST, room.of(MOST)))
                .map(Id::new)
                .collect(Collectors.toSet());
        Map<Id, List<StoredRow>> members = rowsOf(folder, HotspotsJob.PLACES, detailed);
        Map<Id, List<StoredRow>> curves = rowsOf(folder, HotspotCurves.TABLE, detailed);
        return found.stream()
                .map(row -> of(
                        row, members.getOrDefault(new Id(row), List.of()), curves.getOrDefault(new Id(row), List.of())))
                .toList();
    }

    private static Map<Id, List<StoredRow>> rowsOf(TableFolder folder, Table table, Set<Id> wanted) {
        Map<Id, List<StoredRow>> rows = new HashMap<>();
        folder.find(table)
                .filter(any -> folder.origin(table)
                        .run()
                        .equals(folder.origin(HotspotsJob.TABLE).run()))
                .ifPresent(stored -> stored.forEach(row -> {
                    if (wanted.contains(new Id(row)) && !isPoint(row)) {
                        rows.computeIfAbsent(new Id(row), unseen -> new ArrayList<>())
                                .add(row);
                    }
                }));
        return rows;
    }

    private static boolean isPoint(StoredRow row) {
        return POINT.matcher(row.text("location")).matches();
    }

    private static Hotspot of(StoredRow row, List<StoredRow> members, List<StoredRow> curves) {
        Map<SeriesKey, List<Count>> counts = curves.stream()
                .collect(Collectors.groupingBy(
                        StoredRow::key,
                        Collectors.mapping(
                                each -> new Count(each.day("period_end"), Figures.rounded(each.number("cases"), 1)),
                                Collectors.toList())));
        return new Hotspot(
                row.text("stratum"),
                isPoint(row) ? null : Places.placeOf(row.key()),
                Math.ceil(row.number("radius_km")),
                row.day("period_start"),
                row.day("period_end"),
                (long) row.number("cases"),
                row.number("expected"),
                (long) row.number("places"),
                members.stream()
                        .sorted(Comparator.comparingDouble(each -> -each.number("cases")))
                        .limit(MOST_MEMBERS)
                        .map(each -> new Member(
                                each.text("location"),
                                each.text("province"),
                                (long) each.number("cases"),
                                counts.getOrDefault(each.key(), List.of())))
                        .toList());
    }
}
