package dev.epitrend.job.hotspots;

import dev.epitrend.analysis.hotspots.Scan;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.table.RowSink;
import java.util.Arrays;
import java.util.stream.Stream;

/** A circle that the scan found, and how likely chance is to make one as good. */
record Found(History history, int rank, Scan.Hotspot hotspot, double probability) {
    SeriesKey centre() {
        return history.keys().get(hotspot.centre());
    }

    Stream<SeriesKey> places() {
        return hotspot.places().stream().map(history.keys()::get);
    }

    DayRange days() {
        return history.window(hotspot.periods());
    }

    /** Those of one of its places, in its days. */
    int cases(int place) {
        return Arrays.stream(history.sites().get(place).recent(), 0, hotspot.periods())
                .sum();
    }

    /** The cells that begin its rows in every table. */
    RowSink key(RowSink sink) {
        return sink.stratum(centre().stratum()).integer(rank);
    }
}
