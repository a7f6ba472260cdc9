package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Shell;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.read.input.TableStart;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.Role;
import dev.epitrend.read.layout.TableOptions;
import dev.epitrend.series.Counting;
import dev.epitrend.series.Sparseness;
import dev.epitrend.series.Values;
import dev.epitrend.tabular.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the options for a table by its values and its headers. What they leave uncertain becomes a question. */
public final class Adviser {
    private static final int MOST_ANSWERS = 30;

    private Adviser() {}

    /** As a refusal words it, ending with the command. */
    public static String text(String path, Recognition.Open open, ReadOptions options) {
        return advise(open, options).text(path, options);
    }

    public static Advice advise(Recognition.Open open, ReadOptions options) {
        return open instanceof Recognition.WhichMeasure choice
                ? onMeasures(choice, options.table())
                : onColumns(((Recognition.WhichColumns) open).tables().get(), options);
    }

    private static Advice onMeasures(Recognition.WhichMeasure choice, TableOptions typed) {
        String header = choice.header();
        List<String> notes = new ArrayList<>(
                List.of(
                        "The column " + Wording.quote(header) + " names "
                                + Wording.count(choice.measures().size(), "measure")
                                + ". The role measure reads them all, and keeps them apart. To read only one, write one of these in its place:"));
        choice.measures().entrySet().stream()
                .limit(MOST_ANSWERS)
                .forEach(measure -> notes.add("  --where " + Shell.word(header + "=" + measure.getKey()) + "   "
                        + measure.getValue().phrase()));
        Function<HeaderWords, Optional<String>> counting = words -> choice.measures().keySet().stream()
                .filter(name -> words.in(name) && choice.measures().get(name) != Counting.RATES)
                .findFirst();
        counting.apply(HeaderWords.TESTS)
                .ifPresent(tests -> counting.apply(HeaderWords.CASES)
                        .filter(cases -> !cases.equals(tests))
                        .ifPresent(cases -> notes.add(
                                "For the percentage of the one in the other, with both counts, add --numerator "
                                        + Shell.word(header + "=" + cases) + " --denominator "
                                        + Shell.word(header + "=" + tests))));
        Map<Role, String> roles = new EnumMap<>(Map.of(Role.MEASURE, choice.naming()));
        roles.putAll(typed.columns());
        return new Advice(List.of(), notes, typed.with(roles, typed.timing()).words(), List.of());
    }

    private static Advice onColumns(List<TableStart> starts, ReadOptions options) {
        if (starts.stream().map(start -> start.header().cells()).distinct().count() > 1) {
            Question question = new Question(
                    "Which sheet should be read? Put its name in place of NAME.",
                    starts.stream()
                            .limit(MOST_ANSWERS)
                            .map(start -> new Question.Answer(
                                    List.of("--sheet", start.rows().dialect().sheet()),
                                    Wording.shorten(
                                            String.join(", ", start.header().cells()), 60)))
                            .toList());
            return new Advice(
                    List.of(),
                    List.of(),
                    Stream.concat(options.table().words().stream(), Stream.of("--sheet", "NAME"))
                            .toList(),
                    List.of(question));
        }
        Draft draft = draft(FileSample.read(starts.get(0)), options);
        if (starts.size() > 1 && !options.table().mentions(Header.SHEET)) {
            draft.ask(
                    "The workbook has " + starts.size() + " sheets with this header. How do they differ?",
                    List.of(
                            new Question.Answer(
                                    draft.roles.containsKey(Role.LOCATION)
                                            ? List.of("--by", Header.SHEET)
                                            : List.of("--columns", "location=" + Header.SHEET),
                                    "each is a group or a place: "
                                            + Wording.list(starts.stream()
                                                    .map(start -> start.rows()
                                                            .dialect()
                                                            .sheet())
                                                    .toList())),
                            new Question.Answer(
                                    List.of(
                                            "--sheet",
                                            starts.get(0).rows().dialect().sheet()),
                                    "read only one")));
            draft.by.add(Advice.OPEN_HEADER);
        }
        return draft.finish();
    }

    private static Draft draft(FileSample all, ReadOptions options) {
        TableOptions typed = options.table();
        Map<Role, String> present = new EnumMap<>(Role.class);
        List<String> notes = new ArrayList<>();
        typed.columns().forEach((role, name) -> {
            if (name.startsWith("@") || typed.isIn(all.header(), role)) {
                present.put(role, name);
            } else {
                notes.add("It has no column " + Wording.quote(name) + ", which --columns names.");
            }
        });
        TableOptions given = new TableOptions(
                present, typed.by(), typed.merging(), typed.wide(), typed.where(), typed.timing(), typed.absent());
        FileSample sample = all.keeping(given.where());

        Draft draft = WideChoice.choose(sample, given, options)
                .orElseGet(() -> ofRows(new Draft(sample, given, options, List.of())));
        draft.notes.addAll(0, notes);
        return draft;
    }

    private static Draft ofRows(Draft draft) {
        int[] days = TimeChoice.choose(draft).orElse(null);
        int[] none = new int[draft.sample.rows().size()];
        int[] periods = days == null ? none : Grouping.join(none, days);
        KeyChoice keys = new KeyChoice(draft);
        keys.choosePlaces(draft.withReleases(periods));
        List<ColumnSample> numbers = ValueChoice.candidates(draft, keys.series());
        if (draft.given.merging() == Merging.EVERY_ROW
                || (!draft.given.namesValues() && LineListChoice.choose(draft, keys.series(), periods, numbers))) {
            return draft;
        }

        boolean merged = draft.given.merging() != Merging.NONE;
        if (days != null
                && draft.questions.isEmpty()
                && !merged
                && !keys.chooseStrata(draft.withReleases(periods))
                // Two values in one release are a fault, which the trial names.
                && draft.role(Role.VERSION) == null) {
            keys.askAboutRepeats();
        }
        if (!draft.given.namesValues() && !draft.free(ColumnKind.NUMBER).isEmpty()) {
            new ValueChoice(draft, draft.withReleases(keys.series()), days == null ? none : days)
                    .choose(ValueChoice.candidates(draft, keys.series()));
        }
        if (draft.questions.isEmpty()) {
            draft.named(draft.role(Role.NEW))
                    .or(() -> Optional.ofNullable(draft.firstMeasure))
                    .ifPresent(counts -> chooseEmpty(draft, counts));
        }
        List<ColumnSample> populations = draft.free(ColumnKind.POPULATION);
        if (populations.size() == 1 && draft.wide == null && !merged && draft.role(Role.RATE) == null) {
            draft.assign(Role.POPULATION, populations.get(0));
        }
        return draft;
    }

    private static void chooseEmpty(Draft draft, ColumnSample counts) {
        Sparseness cells = new Sparseness();
        IntStream.range(0, counts.cells.length)
                .filter(row -> !counts.text(row).isEmpty())
                .mapToDouble(counts::number)
                .forEach(count -> cells.add(Double.isNaN(count) ? Values.UNREPORTED : (long) count));
        if (cells.lacksZeros(counts.cells.length) && !draft.isGiven("empty")) {
            Collections.addAll(draft.further, "--empty", "zero");
            draft.notes.add(
                    "Many cells are empty and no count is 0, so an empty cell is read as 0. Write --empty unreported if it means that nobody reported.");
        }
    }
}
