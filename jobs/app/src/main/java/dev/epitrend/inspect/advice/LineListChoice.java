package dev.epitrend.inspect.advice;

import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.Role;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether each row is one case. */
final class LineListChoice {
    private LineListChoice() {}

    /** True also where that is asked. */
    static boolean choose(Draft draft, int[] series, int[] periods, List<ColumnSample> numbers) {
        boolean identified = draft.natures.keySet().stream().anyMatch(column -> identifiesRows(draft, column));
        Evidence cases = evidence(draft, series, periods, numbers).add(Evidence.Clue.IDENTIFIER, identified);
        // Rows also pile up in a table of counts whose groups are not shown, so beside numbers that alone proves
        // nothing.
        if (cases.weight() >= Evidence.SURE && (identified || numbers.isEmpty())) {
            draft.merging = Merging.EVERY_ROW;
            draft.notes.add("Each row is counted as one case, since " + cases + ".");
            return true;
        }
        if (cases.weight() < Evidence.SURE && !numbers.isEmpty() && !(identified && cases.weight() >= 0)) {
            return false;
        }
        draft.leaveOpen(
                Role.NEW,
                "Is each row one case, or does a column hold the values? Write the answer in place of new=HEADER.",
                Stream.concat(
                                Stream.of(new Question.Answer(List.of("--count-rows"), cases.toString())),
                                numbers.stream()
                                        .map(column ->
                                                draft.answer(column.hasFractions() ? Role.RATE : Role.NEW, column, "")))
                        .toList());
        return true;
    }

    private static boolean identifiesRows(Draft draft, ColumnSample column) {
        return column.isUnique()
                && !column.name.isEmpty()
                && (column.says(HeaderWords.CODE)
                        || (draft.natures.get(column) == ColumnKind.TEXT
                                && !draft.remarks.containsKey(column)
                                && column.mostly(cell -> cell.matches("\\S*\\d\\S*"))));
    }

    private static Evidence evidence(Draft draft, int[] series, int[] periods, List<ColumnSample> numbers) {
        int rows = series.length;
        boolean timed = !Advice.OPEN_HEADER.equals(draft.role(Role.DATE));
        int[] slots = Grouping.join(series, periods);
        int[] finest = Grouping.join(
                slots,
                draft
                        .free(ColumnKind.GROUP, ColumnKind.PLACE, ColumnKind.TEXT, ColumnKind.CODE, ColumnKind.DATE)
                        .stream()
                        .filter(column -> !column.isUnique())
                        .toList());
        return new Evidence()
                .add(Evidence.Clue.NO_NUMBERS, numbers.isEmpty())
                .add(Evidence.Clue.ROWS_PILE_UP, timed && 20L * (rows - Grouping.count(finest)) > rows)
                .add(Evidence.Clue.SEVERAL_DATES, Collections.frequency(draft.natures.values(), ColumnKind.DATE) > 1)
                .add(
                        Evidence.Clue.ONLY_FRACTIONS,
                        !numbers.isEmpty() && numbers.stream().allMatch(ColumnSample::hasFractions))
                .add(
                        Evidence.Clue.ROW_FOR_EACH_DATE,
                        timed && Grouping.count(slots) == rows && Grouping.fill(series, periods))
                .add(
                        Evidence.Clue.COUNTS_MENTIONED,
                        numbers.stream()
                                .anyMatch(column -> column.says(HeaderWords.CASES)
                                        || column.says(HeaderWords.DEATHS)
                                        || column.says(HeaderWords.RATE)))
                .add(
                        Evidence.Clue.COLUMN_OF_COUNTS,
                        (numbers.isEmpty() ? draft.free(ColumnKind.TEXT, ColumnKind.EMPTY) : numbers)
                                .stream()
                                        .anyMatch(column -> HeaderWords.only(
                                                column.name,
                                                HeaderWords.CASES,
                                                HeaderWords.NEW,
                                                HeaderWords.FILLER,
                                                HeaderWords.RATE,
                                                numbers.isEmpty() ? HeaderWords.CASES : HeaderWords.DEATHS)));
    }
}
