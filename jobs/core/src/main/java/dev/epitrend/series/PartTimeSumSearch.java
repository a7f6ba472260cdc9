package dev.epitrend.series;

import dev.epitrend.platform.text.Names;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a place that has counts for only a part of the time, and then equals all others together, as when a state's row is added to
 * those of its counties. Such a place is the largest in each of its periods, so only each period's largest is kept.
 */
final class PartTimeSumSearch implements Serializable {
    /** An exact sum of this size is no chance, even in a single period. */
    private static final long LARGE_TOTAL = 100;

    private record Place(String name, long total, long amount) implements Serializable {}

    /** All places' counts in one period. */
    private static final class Slot implements Serializable {
        long sum;
        int places;
        long largest;
        Place leader;

        Slot(Place leader) {
            this.leader = leader;
        }

        void add(long counts, int among, long most, Place place) {
            sum += counts;
            places += among;
            if (most > largest || (most == largest && Names.compare(place.name, leader.name) < 0)) {
                largest = most;
                leader = place;
            }
        }
    }

    private @Nullable Slot[] slots = {};
    private int first;

    void add(SumSearch.Profile profile, Values counts) {
        Place place = new Place(profile.name(), profile.total(), profile.amount());
        cover(counts.first(), counts.length());
        for (int slot = counts.first(), last = counts.last(); slot <= last; slot++) {
            long count = counts.count(slot);
            if (count != 0) {
                slot(slot, place).add(count, 1, count, place);
            }
        }
    }

    void merge(PartTimeSumSearch other) {
        cover(other.first, other.slots.length);
        for (int at = 0; at < other.slots.length; at++) {
            Slot more = other.slots[at];
            if (more != null) {
                slot(other.first + at, more.leader).add(more.sum, more.places, more.largest, more.leader);
            }
        }
    }

    private Slot slot(int number, Place place) {
        Slot slot = slots[number - first];
        if (slot == null) {
            slot = new Slot(place);
            slots[number - first] = slot;
        }
        return slot;
    }

    private void cover(int from, int length) {
        if (slots.length == 0) {
            first = from;
        }
        int start = Math.min(first, from);
        int size = Math.max(first + slots.length, from + length) - start;
        if (length > 0 && size > slots.length) {
            @Nullable Slot[] wider = new Slot[size];
            System.arraycopy(slots, 0, wider, first - start, slots.length);
            slots = wider;
            first = start;
        }
    }

    List<SumSearch.Sum> find() {
        Map<Place, List<Slot>> led =
                Arrays.stream(slots).filter(Objects::nonNull).collect(Collectors.groupingBy(slot -> slot.leader));
        // A place that is the largest all the time is for the search over the whole file to judge.
        return led.size() < 2
                ? List.of()
                : led.entrySet().stream()
                        .flatMap(place -> judge(place.getKey(), place.getValue()).stream())
                        .toList();
    }

    private static Optional<SumSearch.Sum> judge(Place place, List<Slot> led) {
        long error = Math.abs(place.total
                        - led.stream().mapToLong(slot -> slot.largest).sum())
                + led.stream()
                        .mapToLong(slot -> Math.abs(slot.sum - 2 * slot.largest))
                        .sum();
        boolean large = place.total >= LARGE_TOTAL;
        if (place.total < SumSearch.LEAST_TOTAL
                || (double) error > (large ? SumSearch.TOLERANCE * (double) place.total : 0)
                || led.stream().noneMatch(slot -> slot.places > 2)) {
            return Optional.empty();
        }
        long telling =
                led.stream().filter(slot -> slot.places > SumSearch.LEAST_PARTS).count();
        return Optional.of(new SumSearch.Sum(
                place.name, place.amount, error == 0 && telling >= (large ? 1 : SumSearch.BINS_FOR_EXACT)));
    }
}
