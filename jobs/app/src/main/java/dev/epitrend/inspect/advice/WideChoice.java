package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.NumberReader;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.read.cell.WrittenDate;
import dev.epitrend.read.layout.DayColumns;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.Role;
import dev.epitrend.read.layout.TableOptions;
import dev.epitrend.read.layout.YearColumns;
import dev.epitrend.series.Counting;
import dev.epitrend.series.Period;
import dev.epitrend.series.Steps;
import dev.epitrend.series.Values;
import dev.epitrend.tabular.Header;
import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Advice for a table that has a column for each period. */
final class WideChoice {
    private WideChoice() {}

    /** None for any other table. */
    static Optional<Draft> choose(FileSample sample, TableOptions given, ReadOptions options) {
        Header header = sample.header();
        List<Integer> dates = new DayColumns(header, WeekSystem.ISO)
                .columns().stream()
                        .filter(column -> DateText.parse(
                                        header.names().get(column).replaceFirst("^[Xx]", ""), header.serialEpoch())
                                .isReadable())
                        .toList();
        if (dates.size() > 1) {
            Draft draft = new Draft(sample, given, options, dates);
            // Beside a column of dates, such numbers are postal codes and no spreadsheet's dates.
            boolean codes = dates.stream()
                            .allMatch(column ->
                                    NumberReader.isDigits(header.names().get(column)))
                    && !draft.free(ColumnKind.DATE).isEmpty();
            return codes
                    ? Optional.empty()
                    : Optional.of(complete(draft, dates, new int[sample.rows().size()]));
        }
        return YearColumns.in(header, 0, given.timing().period(), WeekSystem.ISO, null)
                .flatMap(parts -> {
                    Draft draft = new Draft(sample, given, options, parts.columns());
                    return draft.free(ColumnKind.YEAR, ColumnKind.SEASON).stream()
                            .findFirst()
                            .filter(year -> draft.free(ColumnKind.DATE, ColumnKind.WEEK, ColumnKind.MONTH)
                                    .isEmpty())
                            .map(year -> {
                                draft.assign(
                                        draft.natures.get(year) == ColumnKind.YEAR ? Role.YEAR : Role.SEASON, year);
                                if (parts.unit() == Period.Unit.WEEK
                                        && given.timing().period() == null
                                        && Collections.max(parts.numbers()) == Month.values().length) {
                                    Collections.addAll(draft.further, "--period", "month");
                                }
                                if (draft.natures.get(year) == ColumnKind.SEASON
                                        && parts.numbers().get(0) > 1
                                        && !draft.isGiven("season-start")) {
                                    Collections.addAll(
                                            draft.further,
                                            "--season-start",
                                            parts.numbers().get(0).toString());
                                }
                                return complete(draft, parts.columns(), year.cells);
                            });
                });
    }

    private static Draft complete(Draft draft, List<Integer> periods, int[] years) {
        draft.wide = Counting.NEW_COUNTS;
        KeyChoice keys = new KeyChoice(draft);
        keys.choosePlaces(years);
        if (draft.given.merging() == Merging.NONE && !keys.chooseStrata(years)) {
            keys.askAboutRepeats();
        }

        List<String> names = draft.sample.header().names();
        IntUnaryOperator day =
                index -> DateText.parse(names.get(periods.get(index)), 0).monthFirst();
        boolean newestFirst = day.applyAsInt(periods.size() - 1) != WrittenDate.NONE
                && day.applyAsInt(0) > day.applyAsInt(periods.size() - 1);
        Steps steps = new Steps();
        boolean fractions = false;
        for (List<String> row : draft.sample.rows()) {
            long before = Values.UNREPORTED;
            for (int i = 0; i < periods.size(); i++) {
                double value = NumberReader.guess(row.get(periods.get(newestFirst ? periods.size() - 1 - i : i)), true);
                if (!Double.isNaN(value)) {
                    fractions |= value % 1 != 0;
                    steps.add(before, (long) value);
                    before = (long) value;
                }
            }
        }
        draft.notes.add(Wording.count(periods.size(), "column") + ", from " + names.get(periods.get(0)) + " to "
                + names.get(periods.get(periods.size() - 1)) + ", are periods.");
        chooseCounting(draft, steps, fractions);
        return draft;
    }

    static void chooseCounting(Draft draft, Steps steps, boolean fractions) {
        String seen = "they rise " + Wording.count(steps.rises(), "time") + " and fall "
                + Wording.count(steps.falls(), "time");
        Counting totals =
                draft.role(Role.YEAR) == null || draft.role(Role.WEEK) != null || draft.role(Role.MONTH) != null
                        ? Counting.RUNNING_TOTALS
                        : Counting.YEAR_TO_DATE;
        draft.wide = fractions ? Counting.RATES : steps.almostNeverFall() ? totals : Counting.NEW_COUNTS;
        if (draft.given.wide() == null && draft.wide == totals && steps.rises() < ValueChoice.TELLING_RISES) {
            draft.wide = null;
            draft.leaveOpen(
                    Role.NEW,
                    "Are the values running totals? Too few steps show it: " + seen
                            + ". Write the answer in place of new=HEADER.",
                    Stream.of(totals, Counting.NEW_COUNTS)
                            .map(counting -> new Question.Answer(List.of("--wide", counting.role()), counting.phrase()))
                            .toList());
        } else if (draft.given.wide() == null) {
            draft.notes.add("The values are read as " + draft.wide.phrase() + ", since "
                    + (fractions ? "some are fractions" : seen) + ".");
        }
    }
}
