package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.DateOrder;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.Role;
import dev.epitrend.read.layout.TableOptions;
import dev.epitrend.read.layout.Timing;
import dev.epitrend.series.Counting;
import dev.epitrend.series.Days;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Advice while it is being worked out: the columns as they seem, and the options chosen so far. */
final class Draft {
    final FileSample sample;
    final TableOptions given;
    final Map<ColumnSample, ColumnKind> natures = new LinkedHashMap<>();
    final Map<ColumnSample, String> remarks = new HashMap<>();
    final Map<Role, String> roles = new EnumMap<>(Role.class);
    final List<String> by = new ArrayList<>();
    final List<TableOptions.Condition> where = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    Merging merging = Merging.NONE;

    @Nullable
    Counting wide;

    @Nullable
    WeekSystem weeks;

    /** Where a second column of dates has shown it. */
    @Nullable
    DateOrder order;

    /** Where each of several columns of counts is a measure, the first of them. */
    @Nullable
    ColumnSample firstMeasure;

    final ReadOptions read;
    final List<Question> questions = new ArrayList<>();

    /** Options beyond the table's layout. */
    final List<String> further = new ArrayList<>();

    /** The columns that are left out are dates. */
    Draft(FileSample sample, TableOptions given, ReadOptions read, List<Integer> leftOut) {
        this.read = read;
        this.sample = sample;
        this.given = given;
        Set<Integer> skipped = new HashSet<>(leftOut);
        IntStream.range(0, sample.header().names().size())
                .filter(index -> !skipped.contains(index))
                .mapToObj(sample::column)
                .forEach(column -> natures.put(column, ColumnKind.of(column)));
        Overruling.correct(natures);
        given.columns()
                .forEach((role, header) -> named(header)
                        .filter(column -> !Role.TIME.contains(role) && role != Role.LOCATION)
                        .ifPresent(column -> assign(role, column)));
    }

    boolean isGiven(String option) {
        return read.given().given().containsKey(option);
    }

    /** The header that has the role so far. */
    @Nullable
    String role(Role role) {
        return given.columns().getOrDefault(role, roles.get(role));
    }

    /** The groups, divided by the days of the rows' reports or releases. */
    int[] withReleases(int[] groups) {
        return named(role(Role.VERSION))
                .or(() -> named(role(Role.REPORTED)))
                .map(column -> Grouping.join(groups, column.cells))
                .orElse(groups);
    }

    /** Those of these natures that have no role yet. */
    List<ColumnSample> free(ColumnKind... wanted) {
        return natures.keySet().stream()
                .filter(column -> List.of(wanted).contains(natures.get(column))
                        && !remarks.containsKey(column)
                        && !column.name.isEmpty())
                .toList();
    }

    Optional<ColumnSample> named(@Nullable String header) {
        return natures.keySet().stream()
                .filter(column ->
                        header != null && column.index == sample.header().optional(header))
                .findFirst();
    }

    void assign(Role role, ColumnSample column) {
        roles.put(role, column.name);
        remarks.put(column, Wording.word(role));
    }

    Question.Answer answer(Role role, ColumnSample column, String reason) {
        return new Question.Answer(
                List.of("--columns", Wording.word(role) + "=" + column.name),
                Wording.shorten(String.join("; ", examples(column)), 60)
                        + (reason.isEmpty() ? "" : " (" + reason + ")"));
    }

    void leaveOpen(Role role, String question, List<Question.Answer> answers) {
        roles.put(role, Advice.OPEN_HEADER);
        ask(question + (answers.isEmpty() ? " No column looks like it." : ""), answers);
    }

    void ask(String question, List<Question.Answer> answers) {
        questions.add(new Question(question, answers));
    }

    /** A spreadsheet's dates are shown as dates. */
    private List<String> examples(ColumnSample column) {
        return sample.examples(column.index).stream()
                .map(cell -> natures.get(column) == ColumnKind.DATE && cell.matches("\\d{5}")
                        ? Days.date(column.date(cell).dayFirst()).toString()
                        : cell)
                .toList();
    }

    Advice finish() {
        List<Advice.Finding> findings = new ArrayList<>();
        natures.forEach((column, nature) -> findings.add(new Advice.Finding(
                column.name, remarks.getOrDefault(column, nature.phrase() + ", not read"), examples(column))));
        by.removeAll(given.by());
        TableOptions own =
                given.over(new TableOptions(roles, by, merging, wide, List.of(), new Timing(null, null, weeks), null));
        where.addAll(0, given.where());
        return new Advice(
                findings,
                notes,
                Stream.concat(
                                new TableOptions(
                                                own.columns(),
                                                own.by(),
                                                own.merging(),
                                                own.wide(),
                                                where,
                                                own.timing(),
                                                own.absent())
                                        .words().stream(),
                                further.stream())
                        .toList(),
                questions);
    }
}
