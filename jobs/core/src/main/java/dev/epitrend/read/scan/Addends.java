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

    /** So many periods of the same number of rows show that each row is a part, and not a report that came by chance. */
    private static final int PERIODS_STEADY = 6;

    /**
     * @param rows how many more than before; 0 where an empty cell shows that a part is still missing
     * @param sure whether a cell was empty or a running total is missing, where otherwise an absent row may mean no case
     */
    record Change(int at, int rows, boolean sure) {}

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

    /** The sums that lack a part, or gain one. A row that goes or comes is a part only where the periods before had steady rows. */
    List<Change> changes(SeriesRules rules) {
        List<Change> found = new ArrayList<>();
        ArrayDeque<Integer> before = new ArrayDeque<>();
        int steady = 0;
        int seen = 0;
        int missing = 0;
        for (int at = 0; at < rows.length; at++) {
            if (rows[at] == 0) {
                continue;
            }
            int more = before.isEmpty() ? 0 : rows[at] - before.getLast();
            boolean sure = rules.counting().isCumulative() || withEmptyCell.get(at);
            boolean regular = !rules.meaning().absentIsZero();
            if (more > 0
                    && (missing > 0
                            || (regular
                                    && rows[at] - more > 1
                                    && steady >= Math.max(PERIODS_COMPARED, Math.min(seen, PERIODS_STEADY))))) {
                found.add(new Change(at, more, false));
                missing = Math.max(0, missing - more);
            } else if (!before.isEmpty()
                    && rows[at] < (withEmptyCell.get(at) ? Collections.max(before) : before.getLast())
                    && (sure || (regular && steady >= before.size()))) {
                found.add(new Change(at, Math.min(0, more), sure));
                missing -= Math.min(0, more);
            }
            steady = more == 0 ? steady + 1 : 1;
            seen++;
            before.addLast(rows[at]);
            if (before.size() > PERIODS_COMPARED) {
                before.removeFirst();
            }
        }
        return found;
    }
}
