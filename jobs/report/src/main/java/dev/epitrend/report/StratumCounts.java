package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.epitrend.analysis.Doubt;
import dev.epitrend.job.signals.AlarmStatus;
import dev.epitrend.job.trends.Latest;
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
    long places;
    long reported;
    long aboveZero;
    long judged;
    long alarms;
    long newAlarms;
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

    void add(Latest row, @Nullable AlarmStatus alarm) {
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
        alarms += alarm == null ? 0 : 1;
        newAlarms += alarm == AlarmStatus.NEW ? 1 : 0;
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
