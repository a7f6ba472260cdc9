package dev.epitrend.inspect.advice;

import static dev.epitrend.inspect.advice.ColumnKind.CODE;
import static dev.epitrend.inspect.advice.ColumnKind.DATE;
import static dev.epitrend.inspect.advice.ColumnKind.DAY;
import static dev.epitrend.inspect.advice.ColumnKind.GROUP;
import static dev.epitrend.inspect.advice.ColumnKind.MONTH;
import static dev.epitrend.inspect.advice.ColumnKind.NUMBER;
import static dev.epitrend.inspect.advice.ColumnKind.PLACE;
import static dev.epitrend.inspect.advice.ColumnKind.ROW_NUMBER;
import static dev.epitrend.inspect.advice.ColumnKind.SEASON;
import static dev.epitrend.inspect.advice.ColumnKind.TEXT;
import static dev.epitrend.inspect.advice.ColumnKind.WEEK;
import static dev.epitrend.inspect.advice.ColumnKind.YEAR;
import static dev.epitrend.inspect.advice.ColumnKind.YEAR_MONTH;
import static dev.epitrend.inspect.advice.ColumnKind.YEAR_WEEK;

import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.NumberReader;
import dev.epitrend.read.layout.HeaderWords;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Corrects what each column seemed by itself, by how its values go with those of the others. Values outweigh a header's word. */
final class Overruling {
    /** Counts would repeat in so many rows. */
    private static final int MANY_ROWS = 100;

    /** The first ids may be missing from an excerpt. */
    private static final int EARLIER_IDS = 3;

    /** Any small count would lie among lower ids. */
    private static final int LEAST_TELLING_ID = 1000;

    private final Map<ColumnSample, ColumnKind> natures;

    private Overruling(Map<ColumnSample, ColumnKind> natures) {
        this.natures = natures;
    }

    static void correct(Map<ColumnSample, ColumnKind> natures) {
        Overruling columns = new Overruling(natures);
        columns.findClocks();
        columns.findCountsAmongCodes();
        columns.findReferences();
    }

    private List<ColumnSample> those(ColumnKind... kinds) {
        return natures.keySet().stream()
                .filter(column -> List.of(kinds).contains(natures.get(column)))
                .toList();
    }

    /** The rows in groups by their time and all their words. */
    private int[] slots(ColumnSample any) {
        return groups(any, DATE, YEAR_WEEK, YEAR_MONTH, YEAR, SEASON, WEEK, MONTH, DAY, PLACE, GROUP, TEXT);
    }

    private int[] groups(ColumnSample any, ColumnKind... kinds) {
        return Grouping.join(new int[any.cells.length], those(kinds));
    }

    /** A number tells the time only beside a year. A header that only mentions a week yields to one that says nothing else. */
    private void findClocks() {
        Predicate<ColumnSample> plain = column -> HeaderWords.only(
                column.name, HeaderWords.WEEK, HeaderWords.MONTH, HeaderWords.ROW_NUMBER, HeaderWords.FILLER);
        for (ColumnKind part : List.of(WEEK, MONTH)) {
            if (those(part).stream().anyMatch(plain)) {
                those(part).stream().filter(plain.negate()).forEach(column -> natures.put(column, NUMBER));
            }
        }
        if (!those(YEAR, SEASON).isEmpty() && those(WEEK, MONTH, DATE).isEmpty()) {
            for (ColumnSample column : those(NUMBER, CODE, ROW_NUMBER, TEXT)) {
                if (column.cyclesTo(52)) {
                    natures.put(column, WEEK);
                } else if (column.cyclesTo(12)
                        || (natures.get(column) == TEXT
                                && column.mostly(cell -> DateText.numberInYear(cell, false) > 0))) {
                    natures.put(column, MONTH);
                }
            }
            if (those(WEEK, MONTH, YEAR_WEEK, YEAR_MONTH).isEmpty()) {
                List<ColumnSample> weeks = those(NUMBER, ROW_NUMBER).stream()
                        .filter(this::numbersSomeWeeks)
                        .toList();
                if (weeks.size() == 1) {
                    natures.put(weeks.get(0), WEEK);
                }
            }
        }
        if (!those(MONTH).isEmpty() && those(DAY, DATE).isEmpty()) {
            those(NUMBER).stream().filter(column -> column.cyclesTo(30)).forEach(column -> natures.put(column, DAY));
        }
    }

    /** Part of a year: numbers up to 53 that mostly follow each other, and that tell apart rows which nothing else does. */
    private boolean numbersSomeWeeks(ColumnSample column) {
        double[] weeks = column.numbers().distinct().sorted().toArray();
        return weeks.length > 1
                && !column.hasGaps()
                && !column.hasFractions()
                && weeks[0] >= 1
                && weeks[weeks.length - 1] <= 53
                && (weeks[weeks.length - 1] > 12
                        || HeaderWords.words(column.name).stream()
                                .anyMatch(word -> HeaderWords.WEEK.is(word.replaceFirst("s$", ""))))
                && 4
                                * IntStream.range(1, weeks.length)
                                        .filter(at -> weeks[at] - weeks[at - 1] > 1)
                                        .count()
                        < weeks.length
                && !column.says(HeaderWords.CASES)
                && aloneTellsRowsApart(column);
    }

    private boolean aloneTellsRowsApart(ColumnSample column) {
        int[] slots = slots(column);
        return Grouping.count(slots) < slots.length
                && Grouping.count(Grouping.join(slots, column.cells)) == slots.length;
    }

    /** A place's code tells rows apart, or goes with a name. Numbers that do neither are values, as under "Unknown region". */
    private void findCountsAmongCodes() {
        for (ColumnSample column : those(CODE)) {

            if (!column.says(HeaderWords.CODE)
                    && !(column.isUnique() && column.cells.length > MANY_ROWS)
                    && column.judged().stream().allMatch(cell -> cell.matches("0|[1-9]\\d*"))
                    && Grouping.count(slots(column)) == column.cells.length
                    && (!Grouping.determines(groups(column, PLACE, TEXT), column.cells)
                            || column.distinct.equals(List.of("0")))
                    && those(NUMBER).size() > 1) {
                natures.put(column, NUMBER);
            }
        }
    }

    /** Each place and group has one row in most periods, as no list of cases has. */
    private boolean isTableOfSeries(ColumnSample any) {
        return Grouping.count(slots(any)) == any.cells.length
                && Grouping.fill(
                        groups(any, PLACE, GROUP, TEXT),
                        groups(any, DATE, YEAR_WEEK, YEAR_MONTH, YEAR, SEASON, WEEK, MONTH, DAY));
    }

    /** Numbers that lie among the rows' ids point at other rows, as under "infected by". */
    private void findReferences() {
        for (ColumnSample ids : those(CODE, ROW_NUMBER)) {
            DoubleSummaryStatistics range = ids.numbers().summaryStatistics();
            if (ids.isUnique() && range.getCount() > 0 && range.getMin() >= LEAST_TELLING_ID && !isTableOfSeries(ids)) {
                those(NUMBER).stream()
                        .filter(column -> !HeaderWords.only(
                                column.name,
                                HeaderWords.CASES,
                                HeaderWords.DEATHS,
                                HeaderWords.NEW,
                                HeaderWords.FILLER))
                        .filter(column -> column.mostly(cell -> {
                            double number = NumberReader.guess(cell, false);
                            return number >= range.getMin() - EARLIER_IDS && number <= range.getMax();
                        }))
                        .forEach(column -> natures.put(column, CODE));
            }
        }
    }
}
