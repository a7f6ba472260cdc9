package dev.epitrend.read.scan;

import dev.epitrend.series.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The rows that --sum added in each slot of one series: how many they were, and the largest. */
final class Addends {
    private static final int PERIODS_COMPARED = 3;

    /** @param sure whether a cell was empty or a running total is missing, where otherwise an absent row may mean no case */
    record Shortfall(int at, boolean sure) {}

    final int[] rows;
    final long[] largest;
    private final BitSet withEmptyCell = new BitSet();

    Addends(int slots) {
        this.rows = new int[slots];
        this.largest = new long[slots];
    }

    void add(int at, long value) {
        if (value == Values.UNREPORTED) {
            withEmptyCell.set(at);
        } else {
            rows[at]++;
            largest[at] = Math.max(largest[at], value);
        }
    }

    /** The sums that lack a part. A missing row is a missing part only where the periods before all had theirs. */
    List<Shortfall> shortfalls(SeriesRules rules) {
        List<Shortfall> found = new ArrayList<>();
        ArrayDeque<Integer> before = new ArrayDeque<>();
        for (int at = 0; at < rows.length; at++) {
            if (rows[at] == 0) {
                continue;
            }
            if (!before.isEmpty() && rows[at] < (withEmptyCell.get(at) ? Collections.max(before) : before.getLast())) {
                boolean sure = rules.counting().isCumulative() || withEmptyCell.get(at);
                if (sure
                        || (!rules.meaning().absentIsZero()
                                && Collections.frequency(before, before.getLast()) == before.size())) {
                    found.add(new Shortfall(at, sure));
                }
            }
            before.addLast(rows[at]);
            if (before.size() > PERIODS_COMPARED) {
                before.removeFirst();
            }
        }
        return found;
    }
}
