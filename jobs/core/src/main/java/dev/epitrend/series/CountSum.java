package dev.epitrend.series;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds series of counts, in any order. A period is unreported only if no part reports it. */
final class CountSum implements Serializable {
    private static final int PERIODS_COMPARED = 3;

    final Period period;
    private final Set<Gap> gaps = new HashSet<>();
    private DayRange days = DayRange.NONE;
    private int first;
    private long[] sums = {};

    /** How many parts each slot holds. */
    private int[] parts = {};

    /** By the slot and the day; null unless the input says when its rows became known. */
    private @Nullable Map<Long, Long> changes;

    CountSum(Period period) {
        this.period = period;
    }

    /** The values are the part's own, or some of them. */
    void add(Series part, Values values) {
        reach(values.first(), values.length(), part.days());
        for (int slot = values.first(), at = slot - first, last = values.last(); slot <= last; slot++, at++) {
            long count = values.reportOn(slot);
            if (count != Values.UNREPORTED) {
                sums[at] += count;
                parts[at]++;
            }
        }
        part.gaps().stream().filter(gap -> gap.kind() == Gap.Kind.PART_MISSING).forEach(gaps::add);
        if (part.revisions() != null) {
            Map<Long, Long> known = changes();
            part.revisions()
                    .forEachChange((slot, day, change) -> known.merge(
                            ((long) slot << Integer.SIZE) + Integer.toUnsignedLong(day), (long) change, Long::sum));
        }
    }

    void add(CountSum other) {
        reach(other.first, other.sums.length, other.days);
        for (int at = 0; at < other.sums.length; at++) {
            sums[other.first - first + at] += other.sums[at];
            parts[other.first - first + at] += other.parts[at];
        }
        gaps.addAll(other.gaps);
        if (other.changes != null) {
            Map<Long, Long> known = changes();
            other.changes.forEach((when, change) -> known.merge(when, change, Long::sum));
        }
    }

    private Map<Long, Long> changes() {
        changes = changes != null ? changes : new HashMap<>();
        return changes;
    }

    private void reach(int from, int length, DayRange more) {
        days = days.span(more);
        DayRange held = new DayRange(first, first + sums.length - 1);
        DayRange slots = held.span(new DayRange(from, from + length - 1));
        if (slots.length() > sums.length) {
            long[] wider = new long[slots.length()];
            int[] widerParts = new int[slots.length()];
            int offset = held.isEmpty() ? 0 : first - slots.first();
            System.arraycopy(sums, 0, wider, offset, sums.length);
            System.arraycopy(parts, 0, widerParts, offset, parts.length);
            first = slots.first();
            sums = wider;
            parts = widerParts;
        }
    }

    /** A period lacks a part where it has fewer than one of the three reported before it. */
    Series series(SeriesKey key, Whereabouts whereabouts, Population population, boolean aggregate) {
        long[] values = new long[sums.length];
        Set<Gap> lacking = new HashSet<>(gaps);
        int[] before = new int[PERIODS_COMPARED];
        for (int at = 0, next = 0; at < values.length; at++) {
            values[at] = parts[at] == 0 ? Values.UNREPORTED : sums[at];
            if (parts[at] > 0) {
                if (parts[at] < Math.max(before[0], Math.max(before[1], before[2]))) {
                    lacking.add(new Gap(Gap.Kind.PART_MISSING, period.days(first + at)));
                }
                before[next] = parts[at];
                next = next + 1 == PERIODS_COMPARED ? 0 : next + 1;
            }
        }
        Revisions.Builder revisions = new Revisions.Builder();
        if (changes != null) {
            changes.forEach((when, change) -> revisions.add((int) (when >> Integer.SIZE), when.intValue(), change));
        }
        return new Series(
                key,
                whereabouts,
                new Values(period, Kind.COUNTS, first, values),
                days,
                population,
                aggregate,
                List.of(),
                List.copyOf(lacking),
                changes == null ? null : revisions.build(Kind.COUNTS, true),
                null,
                null);
    }
}
