package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.epitrend.analysis.Doubt;
import dev.epitrend.job.Latest;
import dev.epitrend.series.AggregateNames;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One stratum's places in the newest period, without its totals. It also counts those that the page has no room for. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NON_PRIVATE)
final class StratumCounts {
    /** The places that have a value in the period before too, and their sums. */
    record Pair(long places, double now, double before) {
        Pair plus(double value, double earlier) {
            return new Pair(places + 1, now + value, before + earlier);
        }
    }

    final Map<String, Long> directions = new TreeMap<>();
    final Map<String, Long> doubts = new TreeMap<>();
    final Map<String, Long> levels = new TreeMap<>();
    long places;
    long reported;
    long aboveZero;
    long judged;
    long alarms;

    /** Those that excess judged, and of them those above its interval. */
    long compared;

    long inExcess;
    double sum;
    double sumExpected;
    Pair comparable = new Pair(0, 0, 0);

    /** Those of the comparable in which a fall would be real. */
    Pair sure = new Pair(0, 0, 0);

    /** Whether nothing suggests that some places contain others. */
    boolean addable;

    /** The cases after the newest period; null if there are some that may not be added up. */
    @Nullable
    Long afterwards = 0L;

    StratumCounts(boolean addable) {
        this.addable = addable;
    }

    /** A fixed limit judges whatever is reported. */
    void add(Latest row, boolean alarmed, boolean fixed) {
        places++;
        addable &= !AggregateNames.isNamedLikeSum(row.key().location());
        if (row.isReported()) {
            reported++;
            aboveZero += row.value() > 0 ? 1 : 0;
            sum += row.value();
            sumExpected += row.expected();
        }
        if (row.direction() != null) {
            directions.merge(row.direction().label(), 1L, Long::sum);
        }
        if (row.doubt() != null) {
            doubts.merge(Doubt.label(row.doubt()), 1L, Long::sum);
        }
        alarms += alarmed ? 1 : 0;
        judged += alarmed || (fixed && row.isReported()) ? 1 : 0;
    }

    /** Takes back a place whose newest figures the page leaves out. An empty name was never counted. */
    static void forget(Map<String, Long> counts, String name) {
        counts.computeIfPresent(name, (same, count) -> count == 1 ? null : count - 1);
    }

    /** For a page that leaves out some of the counts. */
    void forgetSums() {
        addable = false;
        sum = 0;
        sumExpected = 0;
        comparable = new Pair(0, 0, 0);
        sure = comparable;
    }

    void compare(double value, double before, boolean inDoubt) {
        comparable = comparable.plus(value, before);
        sure = inDoubt ? sure : sure.plus(value, before);
    }
}
