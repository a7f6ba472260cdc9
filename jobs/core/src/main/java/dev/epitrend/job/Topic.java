package dev.epitrend.job;

import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.measure.Recording;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import java.util.List;

/**
 * What an input's figures are about, for sentences that must be clear without it. It is stored in the run's record.
 *
 * @param counted such as "cases" or "deaths"; empty where neither the user nor the input says
 * @param column the header of the values; empty if they have none, or several
 * @param groupedBy the headers of the strata; empty where there are none, or they have no header
 * @param manyPlaces whether there is more than one
 */
public record Topic(
        String counted,
        String column,
        List<String> groupedBy,
        boolean manyPlaces,
        boolean manyGroups,
        boolean lineList,
        boolean proportion) {
    static Topic of(MeasureFacts facts) {
        Recording recording = facts.recording();
        return new Topic(
                facts.measure().unit(),
                recording.column(),
                recording.groupedBy(),
                facts.places() > 1,
                facts.strata().size() > 1,
                recording.lineList(),
                facts.kind() == Kind.PROPORTIONS);
    }

    /** So many series, in a reader's words: "3 places", or "3 groups" where there are strata. */
    public String members(long number) {
        return Wording.count(number, manyGroups ? "group" : "place");
    }
}
