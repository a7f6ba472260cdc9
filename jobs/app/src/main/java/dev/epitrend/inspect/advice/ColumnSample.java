package dev.epitrend.inspect.advice;

import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.DecimalMark;
import dev.epitrend.read.cell.NumberReader;
import dev.epitrend.read.cell.WrittenDate;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.tabular.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a sample. Each distinct cell is judged once. */
public final class ColumnSample {
    private static final int MOST_JUDGED = 300;

    final String name;
    final int index;

    /** Each row's cell, as its place in {@link #distinct}. */
    final int[] cells;

    final List<String> distinct = new ArrayList<>();
    private final int serialEpoch;
    private double @Nullable [] numbers;

    ColumnSample(String name, int index, FileSample sample) {
        this.name = name;
        this.index = index;
        this.serialEpoch = sample.header().serialEpoch();
        this.cells = new int[sample.rows().size()];
        Map<String, Integer> places = new HashMap<>();
        for (int row = 0; row < cells.length; row++) {
            String cell = sample.rows().get(row).get(index);
            Integer place = places.putIfAbsent(cell, distinct.size());
            cells[row] = place != null ? place : distinct.size();
            if (place == null) {
                distinct.add(cell);
            }
        }
    }

    private static boolean hasValue(String cell) {
        return !Text.isNoValue(cell) && !NumberReader.isMarker(cell);
    }

    List<String> judged() {
        return distinct.stream()
                .filter(ColumnSample::hasValue)
                .limit(MOST_JUDGED)
                .toList();
    }

    /** Whether at least 9 in 10 of the rows with a value pass. A footer or a typo may fail. */
    boolean mostly(Predicate<String> test) {
        int[] verdicts = new int[Math.min(distinct.size(), MOST_JUDGED)];
        Arrays.setAll(verdicts, i -> !hasValue(distinct.get(i)) ? 0 : test.test(distinct.get(i)) ? 1 : -1);
        int passed = 0;
        int failed = 0;
        for (int cell : cells) {
            passed += cell < verdicts.length && verdicts[cell] > 0 ? 1 : 0;
            failed += cell < verdicts.length && verdicts[cell] < 0 ? 1 : 0;
        }
        return passed > 0 && (passed >= 9 * failed || (failed == 1 && passed > 1));
    }

    boolean hasGaps() {
        return !distinct.stream().allMatch(ColumnSample::hasValue);
    }

    DoubleStream numbers() {
        return IntStream.range(0, cells.length).mapToDouble(this::number).filter(number -> !Double.isNaN(number));
    }

    boolean isConstant() {
        return distinct.size() <= 1;
    }

    boolean isUnique() {
        return cells.length > 1 && distinct.size() == cells.length;
    }

    String text(int row) {
        return distinct.get(cells[row]);
    }

    /** Whether every row has one of the numbers from 1 to about the last, and each of those is about as common as any. */
    boolean cyclesTo(int last) {
        int[] counts = new int[last + 2];
        for (int row = 0; row < cells.length; row++) {
            double number = number(row);
            if (!(number >= 1 && number < counts.length && number % 1 == 0)) {
                return false;
            }
            counts[(int) number]++;
        }
        IntSummaryStatistics seen = Arrays.stream(counts, 1, last + 1).summaryStatistics();
        return seen.getMin() > 0 && seen.getMax() <= 2 * seen.getMin() + 1;
    }

    boolean says(HeaderWords words) {
        return words.in(name);
    }

    WrittenDate date(String cell) {
        return DateText.parse(cell, serialEpoch);
    }

    /** NaN where the cell is no number. 1.234 is taken for a fraction unless whole numbers below 1,000 stand beside it. */
    double number(int row) {
        if (numbers == null) {
            boolean grouped = distinct.stream().anyMatch(cell -> NumberReader.isDigits(cell) && !cell.equals("0"))
                    && judged().stream()
                            .noneMatch(cell ->
                                    DecimalMark.shownBy(cell).isPresent() && NumberReader.guess(cell, false) % 1 != 0);
            numbers = distinct.stream()
                    .mapToDouble(cell -> NumberReader.guess(cell, grouped))
                    .toArray();
        }
        return numbers[cells[row]];
    }

    boolean hasFractions() {
        return judged().stream().anyMatch(cell -> cell.endsWith("%"))
                || IntStream.range(0, cells.length).anyMatch(row -> Math.abs(number(row) % 1) > 0);
    }

    /** Whether each value of this column always comes with the same value of the other. */
    boolean determines(int[] other) {
        return Grouping.determines(cells, other);
    }
}
