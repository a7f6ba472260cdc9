package dev.epitrend.measure;

import static java.util.Objects.requireNonNull;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Location;
import dev.epitrend.series.Proportion;
import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import dev.epitrend.warning.CountWarning;
import dev.epitrend.warning.Messages;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Makes a proportion of two readings of an input. */
public final class Pairing {
    private Pairing() {}

    /**
     * The denominators say which places are sums, since they have the larger counts.
     *
     * @param numerators null where the input has none for this measure
     * @param described such as "detections among tests"
     */
    public static MeasureData of(
            @Nullable MeasureData numerators,
            MeasureData denominators,
            String described,
            DayOfWeek weekStart,
            UnaryOperator<JavaRDD<Location>> keep,
            Messages messages) {
        MeasureFacts facts = denominators.facts();
        boolean zeros = facts.recording().absentIsZero();
        JavaRDD<Series> above = numerators == null
                ? denominators.locations().flatMap(none -> Collections.emptyIterator())
                : numerators.locations().flatMap(location -> location.series().iterator());
        JavaRDD<Location> pairs = keep.apply(Insertion.merged(
                denominators.locations(),
                Insertion.beside(denominators, above),
                facts.aggregates(),
                (below, some) -> Proportion.of(
                        some != null ? some : requireNonNull(below).emptied(),
                        below != null ? below : requireNonNull(some).emptied(),
                        zeros)));
        MeasureData paired = Census.of(
                facts.as(
                        new Measure(facts.measure().name(), "", facts.period(), Kind.RATES, true),
                        facts.recording().of(described),
                        numerators == null
                                ? facts.days()
                                : facts.days().span(numerators.facts().days())),
                denominators.cut(),
                pairs,
                facts.aggregates());
        pairs
                .flatMap(location -> location.series().stream()
                        .flatMap(series -> improper(series, weekStart).stream())
                        .iterator())
                .mapPartitions(found -> joined(found).stream().iterator())
                .collect()
                .stream()
                .reduce(CountWarning.NoProportion::plus)
                .ifPresent(messages::warn);
        return paired;
    }

    private static Optional<CountWarning.NoProportion> joined(Iterator<CountWarning.NoProportion> found) {
        return Stream.generate(() -> found)
                .takeWhile(Iterator::hasNext)
                .map(Iterator::next)
                .reduce(CountWarning.NoProportion::plus);
    }

    /** In weeks or months, since one day's deaths may well exceed that day's cases. */
    private static Optional<CountWarning.NoProportion> improper(Series series, DayOfWeek weekStart) {
        Proportion sides = requireNonNull(series.proportion());
        Values periods = series.periods(weekStart);
        Values above = sides.numerators(periods);
        Values below = sides.denominators(periods);
        int[] slots = IntStream.rangeClosed(periods.first(), periods.last())
                .filter(slot -> above.at(slot) < 0 || above.at(slot) > below.at(slot))
                .toArray();
        return slots.length == 0
                ? Optional.empty()
                : Optional.of(new CountWarning.NoProportion(
                        slots.length,
                        Wording.amount(above.at(slots[0])) + " of " + Wording.amount(below.at(slots[0])) + " for "
                                + series.key().label() + " in "
                                + periods.period().describe(slots[0])));
    }
}
