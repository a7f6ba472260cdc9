package dev.epitrend.job;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.epitrend.series.SeriesKey;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader of the tables cannot see in them about the newest week or month. It is stored in the run's record.
 *
 * @param start its first day; empty if no series reports a whole one
 * @param unfinished whether it had not ended when the data was taken
 * @param lackingParts the largest of the series whose value in it lacks a part, for a page that has no trends to ask
 * @param inPartPeriods the counts that trends leaves out, since they lie in a period that their series only partly spans
 * @param provisional whether it ends within the days of --provisional; null in the records of releases without that option
 * @param partsExceedTotal whether places add up to more than the input's own total
 * @param afterwards the counts after its end, in the strata that have most
 */
public record Newest(
        String start,
        boolean unfinished,
        List<SeriesKey> lackingParts,
        long inPartPeriods,
        @JsonSetter(nulls = Nulls.SET) @Nullable Boolean provisional,
        boolean partsExceedTotal,
        Map<String, Long> afterwards) {
    public static final int MOST_LACKING_PARTS = 1000;
}
