package dev.epitrend.analysis.seasons;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears.Likeness;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link OrdinaryYear} that each period of a series is judged by, from the first year with enough whole years before it. */
public final class Expectations {
    /** The years from a first to a last. */
    public record Years(int first, int last) implements Serializable {}

    private final Values values;
    /** By slot of the values. Null where a period is unreported, or has too few years that are alike. */
    private final @Nullable OrdinaryYear[] fits;

    private int firstJudged;

    /** Fixed years are taken as they are, and otherwise the newest that are not excluded. */
    public Expectations(Values values, @Nullable Years fixed, Exclusions excluded, Likeness likeness) {
        this.values = values;
        this.fits = new OrdinaryYear[values.length()];
        this.firstJudged = Integer.MAX_VALUE;
        Period period = values.period();
        int whole = 0;
        List<Integer> uniform = new ArrayList<>();
        for (int year = period.year(values.first());
                values.length() > 0 && year <= period.year(values.last());
                year++) {
            int start = period.firstSlotOf(year);
            int end = period.firstSlotOf(year + 1) - 1;
            if (whole >= EarlierYears.LEAST_YEARS && (fixed == null || year > fixed.last())) {
                firstJudged = Math.min(firstJudged, start);
                judge(year, uniform, fixed == null ? EarlierYears.MOST_YEARS : uniform.size(), likeness);
            }
            boolean usable = fixed != null
                    ? year >= fixed.first() && year <= fixed.last()
                    : !excluded.spoils(new DayRange(period.start(start), period.end(end)));
            if (usable && IntStream.range(start, start + period.slotsInYear()).allMatch(values::isReported)) {
                whole++;
                if (IntStream.range(start, start + period.slotsInYear())
                        .allMatch(slot -> likeness.holds(slot, start))) {
                    uniform.add(year);
                }
            }
        }
    }

    /** Each period gets the newest of those years that are like it. Neighbours that are alike share one fit. */
    private void judge(int year, List<Integer> candidates, int most, Likeness likeness) {
        Period period = values.period();
        int[] slots = reported(period.firstSlotOf(year), period.firstSlotOf(year + 1) - 1);
        OrdinaryYear fit = null;
        for (int at = 0; at < slots.length; at++) {
            int slot = slots[at];
            if (at == 0 || !likeness.holds(slot, slots[at - 1])) {
                List<Integer> alike = candidates.stream()
                        .filter(past -> likeness.holds(slot, period.firstSlotOf(past)))
                        .toList();
                fit = alike.size() < EarlierYears.LEAST_YEARS
                        ? null
                        : new OrdinaryYear(values, year, alike.subList(Math.max(0, alike.size() - most), alike.size()));
            }
            fits[slot - values.first()] = fit;
        }
    }

    private int[] reported(int first, int last) {
        return IntStream.rangeClosed(first, Math.min(last, values.last()))
                .filter(values::isReported)
                .toArray();
    }

    /** The first slot of the first year that is judged. With too little history, it lies after all slots. */
    public int firstJudged() {
        return firstJudged;
    }

    /** The reported slots of the judged years, from the first to the last of these. */
    public int[] judged(int first, int last) {
        return reported(Math.max(first, firstJudged), last);
    }

    /** Null unless the slot is judged, and has a baseline. */
    public @Nullable OrdinaryYear at(int slot) {
        return values.isReported(slot) ? fits[slot - values.first()] : null;
    }

    /** NaN where the slot has no baseline. */
    public double expected(int slot) {
        OrdinaryYear fit = at(slot);
        return fit == null ? Double.NaN : fit.expected(slot);
    }

    /** That of the summed excess of these slots, which are in order. NaN unless all have a baseline. */
    public double deviationOfSum(int[] slots) {
        return haveBaselines(slots) ? OrdinaryYear.deviationOfSum(slots, slot -> requireNonNull(at(slot))) : Double.NaN;
    }

    /** The years that any of these slots is judged by. None unless all have a baseline. */
    public List<Integer> baseline(int[] slots) {
        return !haveBaselines(slots)
                ? List.of()
                : Arrays.stream(slots)
                        .mapToObj(slot -> requireNonNull(at(slot)))
                        .distinct()
                        .flatMap(fit -> fit.baseline().stream())
                        .distinct()
                        .sorted()
                        .toList();
    }

    private boolean haveBaselines(int[] slots) {
        return Arrays.stream(slots).allMatch(slot -> at(slot) != null);
    }
}
