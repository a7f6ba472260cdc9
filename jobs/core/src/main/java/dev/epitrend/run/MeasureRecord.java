package dev.epitrend.run;

import dev.epitrend.job.Digest;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.table.Table;
import dev.epitrend.warning.Warning;
import java.util.List;
import java.util.Set;

/**
 * What a run did with one measure, as far as it got.
 *
 * @param tables those that it has rows in, or would have if there were any
 */
public record MeasureRecord(
        MeasureRequest request, List<SourceFacts> sources, List<Warning> warnings, Digest digest, Set<Table> tables) {
    /** Empty in a run whose measure has none. */
    public String name() {
        return request.name();
    }
}
