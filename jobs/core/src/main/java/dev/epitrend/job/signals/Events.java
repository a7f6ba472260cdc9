package dev.epitrend.job.signals;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.UnknownNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a sum and its parts have alarms at one time, leaves one row to tell the event, and mutes the others. */
final class Events {
    private static final double MOST = 2.0 / 3;
    private static final double ROUNDING = 1e-9;

    private final Nesting nesting;
    /** By the key of a sum: the alarms of all series that it holds. */
    private final Map<SeriesKey, List<Alarm>> ofParts = new HashMap<>();
    /** How many sums hold a series. */
    private final Map<SeriesKey, Integer> depths = new HashMap<>();

    private final Set<Alarm.Id> muted = new HashSet<>();

    private Events(List<Alarm> alarms, Nesting nesting) {
        this.nesting = nesting;
        for (Alarm alarm : alarms) {
            List<SeriesKey> sums = nesting.sumsOf(alarm.key());
            depths.put(alarm.key(), sums.size());
            sums.forEach(sum ->
                    ofParts.computeIfAbsent(sum, first -> new ArrayList<>()).add(alarm));
            // A threshold of the user's must be told by some row, so there it takes a sum that does so.
            if (UnknownNames.isUnknown(alarm.key()) && !alarm.episode().reason().isLimit()) {
                muted.add(alarm.id());
            }
        }
    }

    /** The same alarms, in the same order. */
    static List<Alarm> toldOnce(List<Alarm> alarms, Nesting nesting) {
        List<Alarm> told = alarms.stream().filter(Alarm::isTold).toList();
        Events events = new Events(told, nesting);
        told.stream().sorted(Comparator.comparingInt(events::depth)).forEachOrdered(events::settle);
        return alarms.stream()
                .map(alarm -> events.muted.contains(alarm.id()) ? alarm.asSameEvent() : alarm)
                .toList();
    }

    private int depth(Alarm alarm) {
        return requireNonNull(depths.get(alarm.key()));
    }

    /** Call it for the widest sums first. */
    private void settle(Alarm sum) {
        if (muted.contains(sum.id())) {
            return;
        }
        Episode whole = sum.episode();
        List<Alarm> parts = ofParts.getOrDefault(sum.key(), List.of()).stream()
                .filter(part -> !muted.contains(part.id()) && part.episode().overlaps(whole.first(), whole.last()))
                .toList();
        double excess = whole.excessDuring(whole);
        Alarm teller = parts.stream()
                .filter(part -> !UnknownNames.isUnknown(part.key())
                        && excess > 0
                        && part.episode().excessDuring(whole) / excess >= MOST - ROUNDING
                        && canTell(part, sum))
                .max(Comparator.comparingInt(this::depth)
                        .thenComparingDouble(part -> part.episode().excessDuring(whole)))
                .orElse(sum);
        if (!teller.id().equals(sum.id())) {
            muted.add(sum.id());
        }
        for (Alarm part : parts) {
            if ((teller.id().equals(sum.id()) || isOtherGroup(part, teller)) && canTell(teller, part)) {
                muted.add(part.id());
            }
        }
    }

    /** Another place has an event of its own. Another stratum of the teller's place, or of a sum above it, has not. */
    private boolean isOtherGroup(Alarm part, Alarm teller) {
        return !part.key().equals(teller.key())
                && nesting.holdsPlace(part.key(), teller.key())
                && !nesting.sumsOf(teller.key()).contains(part.key())
                && !nesting.sumsOf(part.key()).contains(teller.key());
    }

    /**
     * What is over does not speak for what lasts, nor a lesser reason for a threshold of the user's. What is old does not
     * speak for news that is over already, or that is news whatever other places have.
     */
    private static boolean canTell(Alarm teller, Alarm other) {
        Episode.Reason reason = other.episode().reason();
        return (!teller.episode().isOver() || other.episode().isOver())
                && (!reason.isLimit() || teller.episode().reason().compareTo(reason) <= 0)
                && (teller.isNew()
                        || !other.isNew()
                        || !(reason.isAbsolute() || teller.episode().isOver()));
    }
}
