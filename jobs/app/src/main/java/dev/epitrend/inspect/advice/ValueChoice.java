package dev.epitrend.inspect.advice;

import static java.util.Objects.requireNonNull;

import dev.epitrend.platform.text.Names;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.WrittenDate;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.Role;
import dev.epitrend.read.layout.TableOptions;
import dev.epitrend.series.Counting;
import dev.epitrend.series.Days;
import dev.epitrend.series.Steps;
import dev.epitrend.series.Values;
import dev.epitrend.series.geography.Countries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column of values, and whether they are new counts, running totals or rates. */
final class ValueChoice {
    private static final int MANY_LOCATIONS = 8;
    /** Fewer rises in a row may be those of an outbreak. */
    static final int TELLING_RISES = 16;

    private static final int LEAST_CONSTANT = 4;
    private static final int TELLING_ROWS = 30;

    private final Draft draft;
    private final int[] series;
    private final int[] days;

    /** The rows, by series and then by time. */
    private final int[] order;

    ValueChoice(Draft draft, int[] series, int[] days) {
        this.draft = draft;
        this.series = series;
        this.days = days;
        this.order = IntStream.range(0, days.length)
                .boxed()
                .sorted((one, other) -> series[one] != series[other]
                        ? Integer.compare(series[one], series[other])
                        : Integer.compare(days[one], days[other]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A number that never changes within a place describes the place, whatever its header. */
    static List<ColumnSample> candidates(Draft draft, int[] places) {
        for (ColumnSample column : draft.free(ColumnKind.NUMBER)) {
            boolean fixed = column.isConstant()
                    ? places.length >= LEAST_CONSTANT
                    : places.length >= 2 * Grouping.count(places) && Grouping.determines(places, column.cells);
            if (fixed
                    && !column.says(HeaderWords.CASES)
                    && draft.free(ColumnKind.NUMBER).size() > 1) {
                draft.remarks.put(column, "fixed for each place, not read");
            }
        }
        return draft.free(ColumnKind.NUMBER);
    }

    void choose(List<ColumnSample> candidates) {
        if (draft.role(Role.LOCATION) == null && areLocations(candidates)) {
            candidates.forEach(column -> draft.remarks.put(column, "a location's values"));
            draft.free(ColumnKind.values())
                    .forEach(column -> Collections.addAll(draft.further, "--skip-column", column.name));
            Steps steps = new Steps();
            candidates.forEach(column -> steps.addAll(steps(column, row -> true)));
            WideChoice.chooseCounting(draft, steps, candidates.stream().anyMatch(ColumnSample::hasFractions));
            return;
        }
        Map<ColumnSample, Evidence> evidence = new HashMap<>();
        candidates.forEach(column -> evidence.put(column, evidence(column)));
        ToIntFunction<ColumnSample> weight =
                column -> requireNonNull(evidence.get(column)).weight();
        List<ColumnSample> ranked = candidates.stream()
                .sorted(Comparator.comparingInt(weight).reversed())
                .toList();
        ColumnSample best = ranked.get(0);
        boolean leads =
                (ranked.size() == 1 || weight.applyAsInt(best) - weight.applyAsInt(ranked.get(1)) >= Evidence.SURE)
                        && (draft.read.measure() == ReadOptions.Measure.CASES || best.says(HeaderWords.DEATHS));
        Optional<Counting> counting = counting(best, row -> true);
        if (leads && counting.isPresent()) {
            draft.assign(Role.of(counting.get()), best);
            explain(best, counting.get());
            if (ranked.size() > 1) {
                draft.notes.add(Wording.quote(best.name) + " is taken before " + Wording.quote(ranked.get(1).name)
                        + (ranked.size() > 2 ? " and the other numbers" : "") + " (" + evidence.get(best) + ").");
            }
            separateKinds(best);
            return;
        }
        MeasureColumns measures = new MeasureColumns(draft, candidates, column -> counting(column, row -> true));
        if (!leads && measures.take()) {
            return;
        }
        List<Question.Answer> answers = new ArrayList<>(leads ? List.of() : measures.alike());
        for (ColumnSample column : ranked.subList(0, leads ? 1 : Math.min(ranked.size(), TELLING_ROWS))) {
            List<Counting> kinds = counting(column, row -> true)
                    .map(List::of)
                    .orElse(List.of(Counting.NEW_COUNTS, Counting.RUNNING_TOTALS));
            kinds.forEach(kind -> answers.add(draft.answer(
                    Role.of(kind), column, kinds.size() > 1 ? kind.phrase() : String.valueOf(evidence.get(column)))));
            draft.remarks.put(
                    column, (kinds.size() > 1 ? "counts" : kinds.get(0).phrase()) + ", a candidate");
        }
        if (!leads && draft.role(Role.LOCATION) == null) {
            answers.add(new Question.Answer(
                    Stream.concat(
                                    Stream.of(
                                            "--wide",
                                            counting.orElse(Counting.NEW_COUNTS).role()),
                                    draft.free(ColumnKind.values()).stream()
                                            .filter(column -> !candidates.contains(column))
                                            .flatMap(column -> Stream.of("--skip-column", column.name)))
                            .toList(),
                    "each of them is a location"));
        }
        draft.leaveOpen(
                Role.NEW,
                (leads
                                ? "Does " + Wording.quote(best.name)
                                        + " count each period by itself, or is it a running total? Its rises and falls do not settle that."
                                : "Which column holds the values?")
                        + " Write the answer in place of new=HEADER.",
                answers);
    }

    private Evidence evidence(ColumnSample column) {
        boolean deaths = draft.read.measure() == ReadOptions.Measure.DEATHS
                || (draft.free(ColumnKind.NUMBER).stream().anyMatch(other -> other.says(HeaderWords.DEATHS))
                        && draft.free(ColumnKind.NUMBER).stream()
                                .allMatch(other -> other.says(HeaderWords.DEATHS) || isRate(other)));
        HeaderWords wanted = deaths ? HeaderWords.DEATHS : HeaderWords.CASES;
        // In an agency's table, n is as often the number of samples or sites.
        boolean named = column.says(wanted)
                && column.name.length() > 1
                && !isRate(column)
                && HeaderWords.only(
                        column.name,
                        wanted,
                        HeaderWords.CASES,
                        HeaderWords.NEW,
                        HeaderWords.CUMULATIVE,
                        HeaderWords.FILLER);
        return new Evidence()
                .add(Evidence.Clue.NAMED_CASES, named)
                .add(
                        Evidence.Clue.MENTIONS_CASES,
                        !named
                                && !isRate(column)
                                && HeaderWords.words(column.name).stream()
                                        .anyMatch(word -> wanted.is(word) && !HeaderWords.AMOUNT.is(word)))
                .add(Evidence.Clue.WHOLE_NUMBERS, !column.hasFractions())
                .add(Evidence.Clue.OTHER_OUTCOME, column.says(HeaderWords.DEATHS) != deaths)
                .add(Evidence.Clue.NAMED_RATE, column.says(HeaderWords.RATE))
                .add(Evidence.Clue.DENOMINATOR, column.says(HeaderWords.DENOMINATOR))
                .add(
                        Evidence.Clue.ACCUMULATES,
                        counting(column, row -> true)
                                .filter(Counting::isCumulative)
                                .isPresent());
    }

    private static boolean areLocations(List<ColumnSample> columns) {
        long measures = columns.stream()
                .filter(column -> column.name.matches(".*[\\d_%].*")
                        || Stream.of(
                                        HeaderWords.CASES,
                                        HeaderWords.DEATHS,
                                        HeaderWords.RATE,
                                        HeaderWords.CUMULATIVE,
                                        HeaderWords.DENOMINATOR)
                                .anyMatch(column::says))
                .count();
        return columns.size() > 1
                && 10 * measures <= columns.size()
                && (columns.size() >= MANY_LOCATIONS
                        || columns.stream().anyMatch(total -> isSumOfOthers(total, columns))
                        || 2
                                        * columns.stream()
                                                .filter(column -> Countries.isCountry(column.name))
                                                .count()
                                > columns.size());
    }

    private static boolean isSumOfOthers(ColumnSample total, List<ColumnSample> columns) {
        return columns.size() > 2
                && total.numbers().sum() > 0
                && 10L
                                * IntStream.range(0, total.cells.length)
                                        .filter(row -> columns.stream()
                                                        .mapToDouble(column -> column.number(row))
                                                        .sum()
                                                == 2 * total.number(row))
                                        .count()
                        >= 9L * total.cells.length;
    }

    private static boolean isRate(ColumnSample column) {
        return column.says(HeaderWords.RATE) || column.hasFractions();
    }

    /** None where the counts fall too seldom for new counts, and are too few or fall too often for totals. */
    private Optional<Counting> counting(ColumnSample column, IntPredicate rows) {
        if (column.says(HeaderWords.RATE)
                || (column.hasFractions()
                        && IntStream.of(order)
                                .filter(rows)
                                .anyMatch(row -> Math.abs(column.number(row) % 1) > 0
                                        || column.distinct
                                                .get(column.cells[row])
                                                .endsWith("%")))) {
            return Optional.of(Counting.RATES);
        }
        Steps steps = steps(column, rows);
        boolean saysTotal =
                column.says(HeaderWords.CUMULATIVE) || (column.says(HeaderWords.TOTAL) && steps.falls() == 0);
        if (steps.fallAllTheTime()
                || draft.role(Role.REPORTED) != null
                || (column.says(HeaderWords.NEW) && !column.says(HeaderWords.CUMULATIVE))) {
            return Optional.of(Counting.NEW_COUNTS);
        }
        if (saysTotal || (steps.almostNeverFall() && steps.rises() >= TELLING_RISES)) {
            return Optional.of(beginsAgainEachYear(column, rows) ? Counting.YEAR_TO_DATE : Counting.RUNNING_TOTALS);
        }
        return steps.almostNeverFall() || 5 * (steps.falls() + 1) < steps.rises()
                ? Optional.empty()
                : Optional.of(Counting.NEW_COUNTS);
    }

    private boolean beginsAgainEachYear(ColumnSample column, IntPredicate rows) {
        int[] counts = new int[2];
        for (int i = 1; i < order.length; i++) {
            int before = order[i - 1];
            int row = order[i];
            if (rows.test(row)
                    && series[before] == series[row]
                    && column.number(before) >= TELLING_RISES
                    && days[before] != WrittenDate.NONE
                    && Days.date(days[before] - Days.WEEK / 2).getYear()
                            < Days.date(days[row] - Days.WEEK / 2).getYear()) {
                counts[column.number(row) < column.number(before) / 2 ? 1 : 0]++;
            }
        }
        return counts[1] > counts[0];
    }

    private Steps steps(ColumnSample column, IntPredicate rows) {
        Steps steps = new Steps();
        int previous = -1;
        for (int row : order) {
            if (rows.test(row) && !Double.isNaN(column.number(row))) {
                steps.add(
                        previous >= 0 && series[previous] == series[row]
                                ? (long) column.number(previous)
                                : Values.UNREPORTED,
                        (long) column.number(row));
                previous = row;
            }
        }
        return steps;
    }

    private void explain(ColumnSample column, Counting counting) {
        draft.remarks.put(column, counting.phrase());
        if (counting == Counting.RUNNING_TOTALS && !column.says(HeaderWords.CUMULATIVE)) {
            draft.notes.add(
                    Wording.quote(column.name)
                            + " is read as running totals, since it hardly ever falls. Write new= in place of total= if each row counts only its own period.");
        }
    }

    /** One role gives all the values one kind, so counts and percentages cannot be read together. */
    private void separateKinds(ColumnSample values) {
        for (ColumnSample column : Stream.concat(Stream.ofNullable(draft.role(Role.MEASURE)), draft.by.stream())
                .flatMap(name -> draft.named(name).stream())
                .toList()) {
            Map<String, Counting> kinds = kindsBy(column, values);
            if (new HashSet<>(kinds.values()).size() > 1) {
                chooseKind(column, values, kinds);
                return;
            }
        }
    }

    private Map<String, Counting> kindsBy(ColumnSample column, ColumnSample values) {
        Map<String, Counting> kinds = new TreeMap<>(Names::compare);
        boolean namesKinds =
                column.says(HeaderWords.MEASURE) || column.judged().stream().anyMatch(HeaderWords.RATE::in);
        for (int group = 0; group < Math.min(column.distinct.size(), TELLING_ROWS); group++) {
            int wanted = group;
            IntPredicate rows = row -> column.cells[row] == wanted;
            if (namesKinds
                    || IntStream.of(order)
                                    .filter(row -> rows.test(row) && values.number(row) > 0)
                                    .count()
                            >= TELLING_ROWS) {
                counting(values, rows)
                        .or(() -> Optional.of(Counting.NEW_COUNTS).filter(any -> namesKinds))
                        .ifPresent(kind -> kinds.put(column.distinct.get(wanted), kind));
            }
        }
        return kinds;
    }

    /** Rows that only give the cases again as a rate are left out unasked. */
    private void chooseKind(ColumnSample column, ColumnSample values, Map<String, Counting> kinds) {
        String header = column.name;
        draft.by.remove(header);
        draft.roles.values().remove(values.name);
        List<String> counted = kinds.keySet().stream()
                .filter(name -> kinds.get(name) != Counting.RATES || !HeaderWords.RATE.in(name))
                .toList();
        if (!column.says(HeaderWords.MEASURE)
                && counted.size() == 1
                && kinds.get(counted.get(0)) == Counting.NEW_COUNTS
                && draft.role(Role.MEASURE) == null) {
            draft.where.add(new TableOptions.Condition(header, counted.get(0), true));
            draft.remarks.put(column, "chooses the rows");
            draft.assign(Role.NEW, values);
            explain(values, Counting.NEW_COUNTS);
            draft.notes.add("The other rows of " + Wording.quote(header) + " hold rates, and are left out.");
            return;
        }
        draft.where.add(new TableOptions.Condition(header, Advice.OPEN_VALUE, true));
        draft.remarks.put(column, "the measure");
        draft.roles.putIfAbsent(Role.MEASURE, header);
        draft.leaveOpen(
                Role.NEW,
                "The column " + Wording.quote(header)
                        + " names measures of different kinds. One command reads those of one kind, and a project file joins them. Write an answer in place of new=HEADER and VALUE.",
                kinds.values().stream()
                        .distinct()
                        .map(kind -> new Question.Answer(
                                Stream.concat(
                                                kinds.keySet().stream()
                                                        .filter(name -> kinds.get(name) == kind)
                                                        .flatMap(name -> Stream.of("--where", header + "=" + name)),
                                                Stream.of("--columns", kind.role() + "=" + values.name))
                                        .toList(),
                                kind.phrase()))
                        .toList());
    }
}
