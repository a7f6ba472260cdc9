package dev.epitrend.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;

/** Decides which of one period's counts a page leaves out: the small ones, and enough others that no sum gives a small one away. */
final class Concealment {
    enum Mark {
        SHOWN,
        SMALL,
        HIDDEN
    }

    private static final int MOST_SWEEPS = 30;
    private static final int MOST_STEPS = 100_000;
    private static final double SETTLED = 1e-7;

    private final double[] counts;
    private final int limit;
    private final Mark[] marks;

    /** The first cell of each is the sum of its others. */
    private final List<int[]> sums;

    /** By cell: the sums that it is in. */
    private final int[][] sumsOf;

    /** By sum: how many of its cells are left out. */
    private final int[] leftOut;

    private Concealment(double[] counts, int limit, List<int[]> sums, int[][] sumsOf) {
        this.counts = counts;
        this.limit = limit;
        this.sums = sums;
        this.sumsOf = sumsOf;
        this.marks = new Mark[counts.length];
        this.leftOut = new int[sums.size()];
        Arrays.fill(marks, Mark.SHOWN);
    }

    /**
     * For the counts of any period, of which NaN is unreported.
     *
     * @param loose cells that are sums of others, of which it is not known which
     */
    static Function<double[], Mark[]> of(int cells, List<int[]> sums, List<Integer> loose, int limit) {
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(cells).toList();
        IntStream.range(0, sums.size())
                .forEach(sum -> Arrays.stream(sums.get(sum))
                        .forEach(cell -> found.get(cell).add(sum)));
        int[][] sumsOf = found.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
        return counts -> new Concealment(counts, limit, sums, sumsOf).decide(loose);
    }

    private boolean isSmall(int cell) {
        return counts[cell] > 0 && counts[cell] < limit;
    }

    private boolean isShown(int cell) {
        return marks[cell] == Mark.SHOWN && !Double.isNaN(counts[cell]);
    }

    private Mark[] decide(List<Integer> loose) {
        int[] small = IntStream.range(0, counts.length).filter(this::isSmall).toArray();
        if (small.length > 0) {
            Arrays.stream(small).forEach(cell -> leaveOut(cell, Mark.SMALL));
            loose.stream()
                    .filter(cell -> isShown(cell) && counts[cell] != 0)
                    .forEach(cell -> leaveOut(cell, Mark.HIDDEN));
            for (boolean changed = true; changed; ) {
                changed = mendLoneCells() || mendBounds(small) || mendCombinations(small);
            }
        }
        return marks;
    }

    private void leaveOut(int cell, Mark mark) {
        marks[cell] = mark;
        Arrays.stream(sumsOf[cell]).forEach(sum -> leftOut[sum]++);
    }

    /** The part that opens the fewest further sums, and of those the smallest. The sum itself comes last, and a 0 hides nothing. */
    private boolean hideOneMore(int sum) {
        int[] cells = sums.get(sum);
        Optional<Integer> cheapest = Arrays.stream(cells)
                .filter(cell -> isShown(cell) && counts[cell] != 0)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(cell -> cell == cells[0])
                        .thenComparingLong(cell -> Arrays.stream(sumsOf[cell])
                                .filter(other -> leftOut[other] == 0)
                                .count())
                        .thenComparingDouble(cell -> counts[cell]));
        cheapest.ifPresent(cell -> leaveOut(cell, Mark.HIDDEN));
        return cheapest.isPresent();
    }

    /** One subtraction gives a cell that is alone in being left out. */
    private boolean mendLoneCells() {
        boolean changed = false;
        for (int sum = 0; sum < leftOut.length; sum++) {
            changed |= leftOut[sum] == 1 && !Double.isNaN(counts[sums.get(sum)[0]]) && hideOneMore(sum);
        }
        return changed;
    }

    /** Two small counts that add up to 2 are both 1. Where no other cell can be hidden, one is no longer said to be small. */
    private boolean mendBounds(int[] small) {
        double[] below = new double[counts.length];
        double[] above = new double[counts.length];
        int[] narrowedBy = new int[counts.length];
        for (int cell = 0; cell < counts.length; cell++) {
            below[cell] = marks[cell] == Mark.SHOWN
                    ? 0
                    : Math.max(0, counts[cell] - (marks[cell] == Mark.SMALL ? 1 : isSmall(cell) ? 0 : limit));
            above[cell] = marks[cell] == Mark.SHOWN
                    ? 0
                    : marks[cell] == Mark.SMALL ? limit - 1 - counts[cell] : Double.POSITIVE_INFINITY;
        }
        boolean narrowed = true;
        for (int sweep = 0; narrowed && sweep < MOST_SWEEPS; sweep++) {
            narrowed = false;
            for (int sum = 0; sum < leftOut.length; sum++) {
                narrowed |= isKnown(sum) && narrow(sum, below, above, narrowedBy);
            }
        }
        Set<Integer> mended = new HashSet<>();
        boolean changed = false;
        for (int cell : small) {
            if (below[cell] + above[cell] == 0 && mended.add(narrowedBy[cell])) {
                changed |= hideOneMore(narrowedBy[cell]) || blur(narrowedBy[cell]);
            }
        }
        return changed
                || (!mended.isEmpty()
                        && Arrays.stream(small)
                                .filter(cell -> marks[cell] == Mark.SMALL && below[cell] + above[cell] == 0)
                                .anyMatch(this::blurCell));
    }

    private boolean isKnown(int sum) {
        return leftOut[sum] > 0 && !Double.isNaN(counts[sums.get(sum)[0]]);
    }

    private boolean blur(int sum) {
        return Arrays.stream(sums.get(sum))
                .filter(cell -> marks[cell] == Mark.SMALL)
                .anyMatch(this::blurCell);
    }

    private boolean blurCell(int cell) {
        marks[cell] = Mark.HIDDEN;
        return true;
    }

    /** The arrays say how far each cell could lie from its count. A part can rise only as far as the others can fall or the sum can rise. */
    private boolean narrow(int sum, double[] below, double[] above, int[] narrowedBy) {
        int[] cells = sums.get(sum);
        double fall = 0;
        double rise = 0;
        for (int cell : cells) {
            fall += Math.min(cell == cells[0] ? above[cell] : below[cell], limit);
            rise += Math.min(cell == cells[0] ? below[cell] : above[cell], limit);
        }
        boolean narrowed = false;
        for (int cell : cells) {
            double up = (cell == cells[0] ? rise : fall) - Math.min(below[cell], limit);
            double down = (cell == cells[0] ? fall : rise) - Math.min(above[cell], limit);
            if (up < Math.min(above[cell], limit) || down < Math.min(below[cell], limit)) {
                above[cell] = up < limit ? Math.min(above[cell], up) : above[cell];
                below[cell] = down < limit ? Math.min(below[cell], down) : below[cell];
                narrowedBy[cell] = sum;
                narrowed = true;
            }
        }
        return narrowed;
    }

    /** Rows and columns together may give a cell that none gives alone. It is one that no change which keeps all sums can move. */
    private boolean mendCombinations(int[] small) {
        double[] change = changeThatKeepsSums();
        IntPredicate settled = cell -> marks[cell] != Mark.SHOWN && Math.abs(change[cell]) < SETTLED;
        boolean changed = false;
        Set<Integer> mended = new HashSet<>();
        for (int cell : Arrays.stream(small).filter(settled).toArray()) {
            changed |= Arrays.stream(sumsOf[cell])
                    .anyMatch(sum -> mended.contains(sum) || (hideOneMore(sum) && mended.add(sum)));
        }
        return changed
                || (Arrays.stream(small).anyMatch(settled)
                        && IntStream.range(0, counts.length)
                                .filter(settled)
                                .flatMap(cell -> Arrays.stream(sumsOf[cell]))
                                .anyMatch(this::hideOneMore));
    }

    /** A random change of the cells that are left out, less its part that would alter a sum. */
    private double[] changeThatKeepsSums() {
        int[][] open = IntStream.range(0, leftOut.length)
                .filter(this::isKnown)
                .mapToObj(sum -> Arrays.stream(sums.get(sum))
                        .filter(cell -> marks[cell] != Mark.SHOWN)
                        .map(cell -> cell == sums.get(sum)[0] ? ~cell : cell)
                        .toArray())
                .toArray(int[][]::new);
        double[] change = new SplittableRandom(1).doubles(counts.length, 1, 2).toArray();
        Equations equations = new Equations(open, counts.length);
        RealVector errors = equations.errorsOf(change);
        if (errors.getNorm() > 0) {
            double[] altering =
                    equations.spread(new ConjugateGradient(MOST_STEPS, 1e-12, false).solve(equations, errors));
            Arrays.setAll(change, cell -> change[cell] - altering[cell]);
        }
        return change;
    }

    /** The sums as a matrix, times its transpose. A cell that is subtracted stands as its complement. */
    private static final class Equations extends RealLinearOperator {
        private final int[][] rows;
        private final int cells;

        Equations(int[][] rows, int cells) {
            this.rows = rows;
            this.cells = cells;
        }

        RealVector errorsOf(double[] change) {
            double[] errors = new double[rows.length];
            for (int row = 0; row < rows.length; row++) {
                for (int cell : rows[row]) {
                    errors[row] += cell < 0 ? -change[~cell] : change[cell];
                }
            }
            return new ArrayRealVector(errors, false);
        }

        double[] spread(RealVector weights) {
            double[] change = new double[cells];
            for (int row = 0; row < rows.length; row++) {
                for (int cell : rows[row]) {
                    change[cell < 0 ? ~cell : cell] += cell < 0 ? -weights.getEntry(row) : weights.getEntry(row);
                }
            }
            return change;
        }

        @Override
        public RealVector operate(RealVector weights) {
            return errorsOf(spread(weights));
        }

        @Override
        public int getRowDimension() {
            return rows.length;
        }

        @Override
        public int getColumnDimension() {
            return rows.length;
        }
    }
}
