package dev.epitrend.job.hotspots;

import dev.epitrend.series.Stratum;
import dev.epitrend.store.StoredRow;

/** What joins a hotspot's rows in the job's stored tables. */
record CircleId(Stratum stratum, String rank) {
    CircleId(StoredRow row) {
        this(row.stratum(), row.text("rank"));
    }
}
