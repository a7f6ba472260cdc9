package dev.epitrend.report.reading;

import dev.epitrend.job.GivenNames;
import dev.epitrend.job.Topic;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What the user, or else the input, calls things. Each is empty where neither says.
 *
 * @param counted what the values are, in the plural, such as "hospital admissions"
 * @param column the header of the values; for a proportion, "detections among tests"
 * @param unit that of a rate
 * @param labels how places, groups, columns and measures are to be shown, by their names in the input
 * @param groupedBy the headers of the strata
 * @param unitsByPlace for the locations whose rate has another unit
 */
public record Naming(
        String title,
        String disease,
        String counted,
        String column,
        String unit,
        Map<String, String> labels,
        List<String> groupedBy,
        Map<String, String> unitsByPlace) {
    public static final Naming NONE = new Naming("", "", "", "", "", Map.of(), List.of(), Map.of());

    /** Records without a topic do not say what was counted, but for these sources it is known. */
    private static final List<String> SOURCES_OF_CASES = List.of("jhu", "ecdc", "who", "rki", "kafka");

    /** What a user has typed. */
    public static Naming given(String title, String counted, GivenNames names) {
        return new Naming(title, names.disease(), counted, "", names.unit(), names.labels(), List.of(), Map.of());
    }

    static Naming of(Provenance origin) {
        Naming given = given(
                origin.options().getOrDefault("title", ""),
                origin.options().getOrDefault("measure-name", ""),
                GivenNames.NONE);
        Topic topic = origin.topic();
        if (topic == null) {
            return given.or(given("", countedBefore(origin), GivenNames.NONE));
        }
        return given.or(new Naming(
                "",
                topic.disease(),
                topic.proportion() ? "" : topic.counted(),
                topic.counted().isEmpty() || topic.among().isEmpty()
                        ? topic.column()
                        : topic.counted() + " among " + topic.among(),
                topic.unit(),
                topic.labels(),
                topic.groupedBy(),
                topic.unitsByPlace()));
    }

    private static String countedBefore(Provenance origin) {
        boolean known = origin.isLineList()
                || (!origin.inputs().isEmpty()
                        && origin.inputs().stream().allMatch(input -> SOURCES_OF_CASES.contains(input.source())));
        return !known || origin.kind() != Kind.COUNTS
                ? ""
                : origin.measure().name().isEmpty() ? "cases" : origin.measure().name();
    }

    /** The other fills what this leaves empty. */
    Naming or(Naming other) {
        BinaryOperator<String> first = (own, fallback) -> own.isEmpty() ? fallback : own;
        Map<String, String> all = new HashMap<>(other.labels);
        all.putAll(labels);
        return new Naming(
                first.apply(title, other.title),
                first.apply(disease, other.disease),
                first.apply(counted, other.counted),
                first.apply(column, other.column),
                first.apply(unit, other.unit),
                all,
                groupedBy.isEmpty() ? other.groupedBy : groupedBy,
                unit.isEmpty() ? other.unitsByPlace : unitsByPlace);
    }
}
