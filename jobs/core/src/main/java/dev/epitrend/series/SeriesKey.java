package dev.epitrend.series;

import dev.epitrend.platform.text.Names;
import dev.epitrend.platform.text.Wording;
import java.io.Serializable;

/**
 * What a series counts.
 *
 * @param province a part of the location, or in Italy's vaccination files an age group or a centre; empty for the whole
 * @param stratum a group that is kept apart, such as an age group, a pathogen or a vaccine's supplier; empty for all
 */
public record SeriesKey(String location, String province, Stratum stratum)
        implements Comparable<SeriesKey>, Serializable {
    @Override
    public int compareTo(SeriesKey other) {
        int order = Names.compare(location, other.location);
        order = order != 0 ? order : Names.compare(province, other.province);
        return order != 0 ? order : stratum.compareTo(other.stratum);
    }

    /** The key of a place as a whole. */
    public static SeriesKey of(String location, String province) {
        return new SeriesKey(location, province, Stratum.NONE);
    }

    public SeriesKey withStratum(Stratum other) {
        return new SeriesKey(location, province, other);
    }

    /** The place as a message names it. */
    public String place() {
        return Wording.shorten(province.isEmpty() ? location : location + " (" + province + ")", 120);
    }

    /** The place, and the stratum if there is one. */
    public String label() {
        return stratum.isEmpty() ? place() : place() + ", " + Wording.shorten(stratum.toString(), 60);
    }
}
