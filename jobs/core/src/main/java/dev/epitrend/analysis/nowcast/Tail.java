package dev.epitrend.analysis.nowcast;

import dev.epitrend.series.Period;
import dev.epitrend.series.ReportingDays;
import dev.epitrend.series.Revisions;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The reports that came after the longest delay that a nowcast waits for. */
public final class Tail implements Serializable {
    /** A delay that less than this share of the input is old enough to show rests on too little. */
    private static final double LEAST_EXPOSED = 0.02;

    private final ReportingDays calendar;
    private final Period period;
    private final int maxDelay;

    /** By their delay in days. The sums are exact, so their order does not matter. */
    private final NavigableMap<Integer, BigDecimal> late = new TreeMap<>();

    /** What came in time, by the age in days that its period has reached. */
    private final NavigableMap<Integer, BigDecimal> timely = new TreeMap<>();

    public Tail(ReportingDays calendar, Period period, int maxDelay) {
        this.calendar = calendar;
        this.period = period;
        this.maxDelay = maxDelay;
    }

    public Tail add(Revisions revisions) {
        // Older periods were first seen when their time was up.
        int watchedFrom =
                calendar.releases() ? revisions.firstDay() : calendar.days().get(0);
        Map<Integer, Double> ownLate = new HashMap<>();
        Map<Integer, Double> ownTimely = new HashMap<>();
        revisions.forEachChange((slot, day, change) -> {
            int end = period.end(slot);
            if (end + maxDelay >= watchedFrom && day <= calendar.asOf()) {
                boolean inTime = day - end <= maxDelay;
                (inTime ? ownTimely : ownLate).merge((inTime ? calendar.asOf() : day) - end, change, Double::sum);
            }
        });
        ownLate.forEach((delay, sum) -> late.merge(delay, BigDecimal.valueOf(sum), BigDecimal::add));
        ownTimely.forEach((age, sum) -> timely.merge(age, BigDecimal.valueOf(sum), BigDecimal::add));
        return this;
    }

    public Tail merge(Tail other) {
        other.late.forEach((delay, sum) -> late.merge(delay, sum, BigDecimal::add));
        other.timely.forEach((age, sum) -> timely.merge(age, sum, BigDecimal::add));
        return this;
    }

    /** Of a period's final value. Each delay is measured against the periods that are old enough to have shown it. */
    public double share() {
        double all = oldEnough(Integer.MIN_VALUE);
        double odds = 0;
        for (Map.Entry<Integer, BigDecimal> delay : late.entrySet()) {
            double exposed = oldEnough(delay.getKey());
            odds += exposed > LEAST_EXPOSED * Math.abs(all) ? delay.getValue().doubleValue() / exposed : 0;
        }
        return odds > 0 ? odds / (1 + odds) : 0;
    }

    private double oldEnough(int days) {
        return timely.tailMap(days).values().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .sum();
    }
}
