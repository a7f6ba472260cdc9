package dev.epitrend.measure;

import dev.epitrend.series.AggregateNames;
import java.util.Map;

/**
 * What a publisher's dictionary says of a measure, in a reader's words. Each is empty where it says nothing.
 *
 * @param counted what the values count, in the plural; for a proportion, what its numerator counts
 * @param among what a proportion's denominator counts
 * @param unit that of a rate
 * @param unitsByPlace for the locations whose rate has another unit
 * @param labels by the name that the input has. A stratum's value that says nothing has an empty label
 */
public record Terms(
        String disease,
        String counted,
        String among,
        String unit,
        Map<String, String> unitsByPlace,
        Map<String, String> labels) {
    public static final Terms NONE = new Terms("", "", "", "", Map.of(), Map.of());

    /** For a proportion of which these are the numerator's. */
    public Terms among(Terms denominator) {
        return new Terms(disease, counted, denominator.counted, "", Map.of(), labels);
    }

    /** Whether a stratum's value stands for all others of its column. Publishers write the virus's name for all of its types. */
    public boolean coversOthers(String value) {
        return AggregateNames.coversOthers(value) || value.equals(disease) || "".equals(labels.get(value));
    }
}
