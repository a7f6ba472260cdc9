package dev.epitrend.inspect.advice;

import static java.util.Objects.requireNonNull;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.Role;
import dev.epitrend.series.Counting;
import dev.epitrend.tabular.Header;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds columns of values that are each a measure, by what their headers share, as in "flu cases" and "RSV cases". */
final class MeasureColumns {
    /** Parts of a header are divided by commas if it has any, and otherwise by spaces, underscores or points. */
    private static final List<Pattern> SHARED = List.of(
            Pattern.compile(".*\\S, ([^,*|=]+)"),
            Pattern.compile("[^,]+([ _.][^ _.,*|=]+)"),
            Pattern.compile("([^ _.,*|=]+[ _.])[^,]+"));

    private final Draft draft;
    private final List<ColumnSample> candidates;
    private final Function<ColumnSample, Optional<Counting>> counting;

    /** By the pattern that fits their headers. */
    private final Map<String, List<ColumnSample>> families = new LinkedHashMap<>();

    MeasureColumns(Draft draft, List<ColumnSample> candidates, Function<ColumnSample, Optional<Counting>> counting) {
        this.draft = draft;
        this.candidates = candidates;
        this.counting = counting;
        for (ColumnSample column : candidates) {
            SHARED.stream()
                    .map(form -> form.matcher(column.name))
                    .filter(Matcher::matches)
                    .map(shared -> shared.start(1) == 0 ? shared.group(1) + "*" : "*" + shared.group(1))
                    .forEach(pattern -> families.computeIfAbsent(pattern, first -> new ArrayList<>())
                            .add(column));
        }
        families.values().removeIf(columns -> columns.size() < 2);
    }

    /** Only where every column of numbers is of a family, and just one family is named as new counts. */
    boolean take() {
        List<String> plain = families.keySet().stream()
                .filter(pattern -> HeaderWords.only(
                                pattern, HeaderWords.CASES, HeaderWords.NEW, HeaderWords.WEEK, HeaderWords.FILLER)
                        && kindOf(pattern).equals(Optional.of(Counting.NEW_COUNTS)))
                .toList();
        if (plain.size() != 1
                || draft.role(Role.MEASURE) != null
                || !families.values().stream().flatMap(List::stream).toList().containsAll(candidates)) {
            return false;
        }
        List<ColumnSample> columns = requireNonNull(families.get(plain.get(0)));
        columns.forEach(column -> draft.remarks.put(column, "a measure's new counts"));
        draft.roles.putAll(Map.of(Role.NEW, plain.get(0), Role.MEASURE, Header.OWN));
        draft.firstMeasure = columns.get(0);
        draft.notes.add("Each column whose header fits " + Wording.quote(plain.get(0))
                + " is read as a measure. To read only one, write its header in new= and leave out measure=.");
        return true;
    }

    /** An answer for each family whose columns are of one kind. */
    List<Question.Answer> alike() {
        return draft.role(Role.MEASURE) != null
                ? List.of()
                : families.keySet().stream()
                        .flatMap(pattern -> kindOf(pattern).stream()
                                .map(kind -> new Question.Answer(
                                        List.of("--columns", kind.role() + "=" + pattern + ",measure=" + Header.OWN),
                                        "each of "
                                                + Wording.count(
                                                        requireNonNull(families.get(pattern))
                                                                .size(),
                                                        "column") + " is a measure, of " + kind.phrase())))
                        .toList();
    }

    /** None also where the pattern would take in a column that is read as something else. */
    private Optional<Counting> kindOf(String pattern) {
        List<ColumnSample> columns = requireNonNull(families.get(pattern));
        String shared = pattern.replace("*", "");
        boolean strays = draft.free(ColumnKind.values()).stream()
                .anyMatch(other -> !columns.contains(other)
                        && !List.of(ColumnKind.NUMBER, ColumnKind.EMPTY).contains(draft.natures.get(other))
                        && (pattern.startsWith("*") ? other.name.endsWith(shared) : other.name.startsWith(shared)));
        List<Optional<Counting>> kinds =
                columns.stream().map(counting).distinct().toList();
        return kinds.size() == 1 && !strays ? kinds.get(0) : Optional.empty();
    }
}
