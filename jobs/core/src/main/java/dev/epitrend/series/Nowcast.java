package dev.epitrend.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What a series' unfinished periods will show once the late reports are in.
 *
 * @param estimates for each period, and for daily counts also for the seven days to each
 * @param past what was still expected on earlier days
 */
public record Nowcast(List<Estimate> estimates, NavigableMap<Integer, Past> past) implements Serializable {
    /** At the forecast hubs' quantiles. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Estimate(DayRange days, double soFar, double[] quantiles) implements Serializable {
        /** The place of the quantile 0.15, which lies about one deviation below the median. */
        private static final int LOW = 4;

        public double median() {
            return quantiles[quantiles.length / 2];
        }

        public double deviation() {
            return (quantiles[quantiles.length - 1 - LOW] - quantiles[LOW]) / 2;
        }
    }

    /** The amounts that were still to come, for the periods from a first on. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Past(int firstSlot, double[] toCome) implements Serializable {}

    public Optional<Estimate> of(DayRange days) {
        return estimates.isEmpty() || days.first() < estimates.get(0).days().first()
                ? Optional.empty()
                : estimates.stream()
                        .filter(estimate -> estimate.days().equals(days))
                        .findFirst();
    }

    /** With the median in place of each value that has one. */
    public Values complete(Values values) {
        int from = estimates.isEmpty()
                ? values.last() + 1
                : Math.max(
                        values.first(),
                        values.period().slot(estimates.get(0).days().first()));
        return values.endingIn(IntStream.rangeClosed(from, values.last())
                .mapToDouble(slot -> Double.isNaN(values.at(slot))
                        ? Double.NaN
                        : of(values.period().days(slot)).map(Estimate::median).orElse(values.at(slot)))
                .toArray());
    }

    /** For some of a sum's parts, which are taken to be as late as the whole. */
    Nowcast scaledTo(Values part) {
        List<Estimate> scaled = new ArrayList<>();
        for (int slot = part.first(); slot <= part.last(); slot++) {
            double soFar = part.at(slot);
            of(part.period().days(slot))
                    .filter(whole -> whole.soFar() > 0 && !Double.isNaN(soFar))
                    .ifPresent(whole -> scaled.add(new Estimate(
                            whole.days(),
                            soFar,
                            Arrays.stream(whole.quantiles())
                                    .map(count -> count * soFar / whole.soFar())
                                    .toArray())));
        }
        return new Nowcast(scaled, new TreeMap<>());
    }

    /** The values of an earlier day, with what was then expected to come. None if no nowcast of about that day is kept. */
    public Optional<Values> completeAsOf(Values then, int day) {
        return Optional.ofNullable(past.floorEntry(day))
                .filter(entry -> day - entry.getKey() < Days.WEEK)
                .map(Map.Entry::getValue)
                .map(fit -> then.endingIn(IntStream.rangeClosed(Math.max(fit.firstSlot(), then.first()), then.last())
                        .mapToDouble(slot -> Math.max(
                                0,
                                then.at(slot)
                                        + (slot - fit.firstSlot() < fit.toCome().length
                                                ? fit.toCome()[slot - fit.firstSlot()]
                                                : 0)))
                        .toArray()));
    }
}
