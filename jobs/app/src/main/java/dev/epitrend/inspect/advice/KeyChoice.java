package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.Role;
import dev.epitrend.series.geography.Countries;
import dev.epitrend.tabular.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that say whose values a row holds. */
final class KeyChoice {
    private static final int MOST_STRATA = 200;

    private final Draft draft;
    private int[] series;

    KeyChoice(Draft draft) {
        this.draft = draft;
        this.series = new int[draft.sample.rows().size()];
    }

    /** The rows of each series, by the keys chosen so far. */
    int[] series() {
        return series;
    }

    private void take(Role role, ColumnSample column) {
        draft.assign(role, column);
        series = Grouping.join(series, column.cells);
    }

    void choosePlaces(int[] periods) {
        chooseMeasures(HeaderWords.DISEASE);
        if (draft.given.columns().getOrDefault(Role.LOCATION, "").startsWith("@")
                && draft.named(draft.role(Role.LOCATION)).isEmpty()) {
            return;
        }
        Optional<ColumnSample> given = draft.named(draft.given.columns().get(Role.LOCATION));
        draft.named(draft.given.columns().get(Role.PROVINCE)).ifPresent(column -> take(Role.PROVINCE, column));
        draft.given.by().forEach(header -> draft.named(header).ifPresent(this::takeStratum));
        List<ColumnSample> places = given.map(List::of).orElseGet(() -> places(periods));
        boolean nested =
                places.size() == 2 && places.stream().allMatch(column -> draft.natures.get(column) == ColumnKind.PLACE);
        if (places.size() == 1 || nested) {
            take(Role.LOCATION, places.get(0));
            places.stream().skip(1).forEach(column -> take(Role.PROVINCE, column));
        } else if (!places.isEmpty()) {
            draft.leaveOpen(
                    Role.LOCATION,
                    "Which column names the place?",
                    places.stream()
                            .map(column ->
                                    draft.answer(Role.LOCATION, column, Wording.count(column.distinct.size(), "name")))
                            .toList());
        }
    }

    /** Takes the column that has the role, or else one whose header says nothing but that it names such things. */
    private void chooseMeasures(HeaderWords things) {
        Stream<ColumnSample> naming = draft.free(ColumnKind.GROUP, ColumnKind.TEXT).stream()
                .filter(column -> draft.role(Role.MEASURE) == null
                        && !column.isConstant()
                        && column.distinct.size() <= Limits.MEASURES
                        && !column.distinct.contains("")
                        && draft.given.by().stream().noneMatch(column.name::equalsIgnoreCase)
                        && HeaderWords.only(column.name.replaceFirst("(?i)name$", ""), things));
        draft.named(draft.role(Role.MEASURE)).or(naming::findFirst).ifPresent(column -> take(Role.MEASURE, column));
    }

    /** By their headers, else any text, else codes. The coarser come first. */
    private List<ColumnSample> places(int[] periods) {
        List<ColumnSample> codes = draft.free(ColumnKind.CODE).stream()
                .filter(column -> column.says(HeaderWords.PLACE) || column.name.matches("(?i).*(fips|iso|nuts).*"))
                .toList();
        List<ColumnSample> text = draft.free(ColumnKind.TEXT).stream()
                .filter(column -> !column.distinct.contains("")
                        && (column.cells.length < MOST_STRATA
                                || 2 * column.distinct.size() <= column.cells.length
                                || draft.wide != null)
                        && !(column.isUnique()
                                && draft.wide == null
                                && column.mostly(cell -> cell.matches("\\S*\\d\\S*|\\S"))
                                && draft.free(ColumnKind.NUMBER).isEmpty()))
                .toList();
        List<ColumnSample> countries = text.stream()
                .filter(column -> text.size() > 1 && column.mostly(Countries::isCountry))
                .toList();
        List<ColumnSample> complete = draft.free(ColumnKind.PLACE).stream()
                .filter(column -> 10L
                                * IntStream.range(0, column.cells.length)
                                        .filter(row -> column.text(row).isEmpty())
                                        .count()
                        < column.cells.length)
                .toList();
        for (List<ColumnSample> candidates : List.of(
                complete.isEmpty() ? draft.free(ColumnKind.PLACE) : complete,
                countries,
                codes.size() == 1 && text.size() > 1 ? codes : text,
                codes)) {
            List<ColumnSample> finest = new ArrayList<>();
            // Of two that say the same, the longer names are the readable ones.
            candidates.stream()
                    .filter(column -> !column.isConstant())
                    .sorted(Comparator.<ColumnSample>comparingInt(column -> -column.distinct.size())
                            .thenComparingInt(
                                    column -> -String.join("", column.distinct).length()))
                    .forEach(column -> {
                        if (finest.stream().noneMatch(finer -> finer.determines(column.cells))) {
                            finest.add(0, column);
                        }
                    });
            for (ColumnSample column : List.copyOf(finest)) {
                List<ColumnSample> others =
                        finest.stream().filter(other -> !other.equals(column)).toList();
                // Alone, it may name the places of rare events. Then only a missing name shows that it is no key.
                boolean dispensable = !others.isEmpty()
                        || (column.hasGaps() && candidates.stream().anyMatch(ColumnSample::isConstant));
                if (dispensable && Grouping.isCutBy(Grouping.join(series, others), periods, column.cells)) {
                    finest.remove(column);
                }
            }
            if (!finest.isEmpty()) {
                return finest;
            }
            if (!candidates.isEmpty() && draft.natures.get(candidates.get(0)) == ColumnKind.PLACE) {
                return List.of(candidates.stream()
                        .filter(ColumnSample::isConstant)
                        .findFirst()
                        .orElse(candidates.get(0)));
            }
        }
        return List.of();
    }

    /** Adds strata until no two rows share a series and a period. Returns whether that was reached. */
    boolean chooseStrata(int[] periods) {
        chooseMeasures(HeaderWords.MEASURE);
        draft.free(ColumnKind.GROUP).stream()
                .filter(column -> column.says(HeaderWords.MEASURE) && !column.isConstant())
                .forEach(this::takeStratum);
        int distinctRows = new HashSet<>(draft.sample.rows()).size();
        for (int[] slots = Grouping.join(series, periods);
                Grouping.count(slots) < distinctRows;
                slots = Grouping.join(series, periods)) {
            ColumnSample best = null;
            int most = Grouping.count(slots);
            for (ColumnSample column : Stream.of(ColumnKind.GROUP, ColumnKind.PLACE, ColumnKind.TEXT, ColumnKind.CODE)
                    .flatMap(nature -> draft.free(nature).stream())
                    .toList()) {
                int count = column.isConstant() || column.distinct.size() > MOST_STRATA
                        ? 0
                        : Grouping.count(Grouping.join(slots, column.cells));
                best = count > most ? column : best;
                most = Math.max(most, count);
            }
            if (best == null) {
                return false;
            }
            takeStratum(best);
        }
        draft.by.sort(Comparator.comparing(draft.sample.header().names()::indexOf));
        return true;
    }

    void askAboutRepeats() {
        draft.by.add(Advice.OPEN_HEADER);
        List<Question.Answer> answers = new ArrayList<>();
        if (draft.wide != null) {
            draft.natures.keySet().stream()
                    .findFirst()
                    .ifPresent(labels -> labels.judged().stream()
                            .limit(5)
                            .forEach(label -> answers.add(new Question.Answer(
                                    List.of("--where", (labels.name.isEmpty() ? "@A" : labels.name) + "=" + label),
                                    "read only this row"))));
        }
        answers.add(new Question.Answer(List.of("--sum"), "add them"));
        draft.ask(
                "Some rows share a place and a period, and no column of groups tells them apart. Name one with --by, or write an answer in its place.",
                answers);
    }

    private void takeStratum(ColumnSample column) {
        draft.by.add(column.name);
        draft.remarks.put(column, "stratum");
        series = Grouping.join(series, column.cells);
    }
}
