package dev.epitrend.job;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.measure.Recording;
import dev.epitrend.measure.Terms;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Stratum;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an input's figures are about, for sentences that must be clear without it. It is stored in the run's record.
 *
 * @param counted such as "cases" or "deaths", and for a proportion what its numerator counts; empty where the input does not say
 * @param column the header of the values; empty if they have none, or several
 * @param groupedBy the headers of the strata; empty where there are none, or they have no header
 * @param manyPlaces whether there is more than one
 * @param disease that of --disease, or else the publisher's; empty where neither says
 * @param among what a proportion's denominator counts, such as "tests"; empty unless the publisher says
 * @param unit that of a rate, from --unit or else the publisher; empty where neither says
 * @param unitsByPlace for the locations whose rate has another unit, and so cannot be ranked among the others
 * @param labels by the name that the input has, from --label and the publisher. A stratum's value with an empty one is not shown
 * @param total the stratum that holds all others; null if there is none
 * @param ambiguousStrata the values of each stratum that a table's cell would not give back, since one of them holds the separator
 */
public record Topic(
        String counted,
        String column,
        List<String> groupedBy,
        boolean manyPlaces,
        boolean manyGroups,
        boolean lineList,
        boolean proportion,
        String disease,
        String among,
        String unit,
        Map<String, String> unitsByPlace,
        Map<String, String> labels,
        @JsonSetter(nulls = Nulls.SET) @Nullable Stratum total,
        List<List<String>> ambiguousStrata) {

    static Topic of(MeasureFacts facts, Terms terms) {
        Recording recording = facts.recording();
        List<Stratum> totals = facts.strata().stream()
                .filter(stratum ->
                        !stratum.isEmpty() && stratum.values().stream().allMatch(terms::coversOthers))
                .toList();
        return new Topic(
                terms.counted().isEmpty() ? facts.measure().unit() : terms.counted(),
                recording.column(),
                recording.groupedBy(),
                facts.places() > 1,
                facts.strata().size() > 1,
                recording.lineList(),
                facts.kind() == Kind.PROPORTIONS,
                terms.disease(),
                terms.among(),
                terms.unit(),
                terms.unitsByPlace(),
                terms.labels(),
                totals.size() == 1 ? totals.get(0) : null,
                facts.strata().stream()
                        .filter(stratum -> !stratum.isReadBackWhole())
                        .map(Stratum::values)
                        .toList());
    }

    /** With the user's names in place of its own. */
    public Topic with(GivenNames given) {
        Map<String, String> all = new TreeMap<>(labels);
        all.putAll(given.labels());
        return new Topic(
                counted,
                column,
                groupedBy,
                manyPlaces,
                manyGroups,
                lineList,
                proportion,
                given.disease().isEmpty() ? disease : given.disease(),
                among,
                given.unit().isEmpty() ? unit : given.unit(),
                given.unit().isEmpty() ? unitsByPlace : Map.of(),
                all,
                total,
                ambiguousStrata);
    }
}
