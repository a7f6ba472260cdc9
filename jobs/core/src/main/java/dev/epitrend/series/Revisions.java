package dev.epitrend.series;

import java.io.Serializable;
import java.util.Arrays;

/** How a series' values came to be: for each slot, the days on which its value changed, and what it then was. */
public final class Revisions implements Serializable {
    private final Kind kind;
    private final int first;

    /** Where each slot's changes begin. They are in the order of their days. */
    private final int[] starts;

    private final int[] days;
    private final long[] packed;

    /** Gathers changes in any order. */
    public static final class Builder {
        private long[] keys = new long[16];
        private long[] values = new long[16];
        private int size;

        public void add(int slot, int day, long value) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            keys[size] = ((long) slot << Integer.SIZE) + (day - (long) Integer.MIN_VALUE);
            values[size++] = value;
        }

        /** For reports, which add up; otherwise each value is the whole as of its day. */
        public Revisions build(Kind kind, boolean addUp) {
            long[] sorted = Arrays.stream(keys, 0, size).sorted().distinct().toArray();
            long[] merged = Values.unreported(sorted.length);
            for (int i = 0; i < size; i++) {
                int at = Arrays.binarySearch(sorted, keys[i]);
                merged[at] = addUp ? Values.add(merged[at], values[i]) : values[i];
            }
            for (int i = 1; addUp && i < sorted.length; i++) {
                merged[i] =
                        slotOf(sorted[i]) == slotOf(sorted[i - 1]) ? Values.add(merged[i - 1], merged[i]) : merged[i];
            }
            return new Revisions(kind, sorted, merged);
        }
    }

    private Revisions(Kind kind, long[] keys, long[] packed) {
        this.kind = kind;
        this.packed = packed;
        this.first = keys.length == 0 ? 0 : slotOf(keys[0]);
        this.days = Arrays.stream(keys)
                .mapToInt(key -> (int) key + Integer.MIN_VALUE)
                .toArray();
        this.starts = new int[keys.length == 0 ? 1 : slotOf(keys[keys.length - 1]) - first + 2];
        for (long key : keys) {
            starts[slotOf(key) - first + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
    }

    private static int slotOf(long key) {
        return (int) (key >> Integer.SIZE);
    }

    /** The slot's value as it stood on that day; NaN if it had none yet. */
    public double at(int slot, int day) {
        return kind.unpack(packedAt(slot, day));
    }

    long packedAt(int slot, int day) {
        if (slot < first || slot - first >= starts.length - 1) {
            return Values.UNREPORTED;
        }
        int found = Arrays.binarySearch(days, starts[slot - first], starts[slot - first + 1], day);
        int latest = found >= 0 ? found : -found - 2;
        return latest < starts[slot - first] ? Values.UNREPORTED : packed[latest];
    }

    /** The day on which anything of the series became known. */
    public int firstDay() {
        return Arrays.stream(days).min().orElse(Integer.MIN_VALUE);
    }

    /** Takes by how much a slot's value changed on a day. */
    @FunctionalInterface
    public interface Changes {
        void accept(int slot, int day, double change);
    }

    public void forEachChange(Changes changes) {
        for (int slot = 0; slot < starts.length - 1; slot++) {
            double before = 0;
            for (int at = starts[slot]; at < starts[slot + 1]; at++) {
                double value = packed[at] == Values.UNREPORTED ? 0 : kind.unpack(packed[at]);
                changes.accept(first + slot, days[at], value - before);
                before = value;
            }
        }
    }

    public int size() {
        return days.length;
    }
}
