package dev.epitrend.inspect;

import dev.epitrend.inspect.advice.Advice;
import dev.epitrend.inspect.advice.Adviser;
import dev.epitrend.inspect.advice.Question;
import dev.epitrend.option.Arguments;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.project.Addition;
import dev.epitrend.read.input.InputFinder;
import dev.epitrend.read.input.Recogniser;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.read.layout.Layout;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.Sources;
import dev.epitrend.read.layout.TableArguments;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.run.Jobs;
import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.Preview;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what is in some files or a table, asks what they leave open, and ends with the command that reads them. */
public final class Inspection {
    static final String INDENT = "  ";

    private static final int MOST_FILES = 8;
    private static final int MOST_COLUMNS = 40;
    private static final int LONGEST_EXAMPLE = 28;

    /** The options that read one table. The trial is null if a question is open. */
    private record Verdict(
            String name,
            Arguments options,
            boolean known,
            @Nullable Trial trial) {}

    private final Storage storage;
    private final Terminal terminal;

    /** With the user's answers so far. */
    private Arguments given;
    /** Those of the tables that the last command reads. */
    private List<Trial> trials = List.of();

    public Inspection(Arguments given, Storage storage, Terminal terminal) {
        this.given = given;
        this.storage = storage;
        this.terminal = terminal;
    }

    /** Returns the options, unless a question is open or the files need different ones. */
    public Optional<Arguments> print(String path) {
        List<Address.Entry> files = InputFinder.files(path, storage, terminal::notice);
        List<Verdict> verdicts = new ArrayList<>();
        for (Address.Entry file : files.subList(0, Math.min(files.size(), MOST_FILES))) {
            inspect(
                            file.address().toString(),
                            read -> Recogniser.recognise(file, read, Jobs::tableWithHeader),
                            files.size() == 1)
                    .ifPresent(verdicts::add);
        }
        if (files.size() > MOST_FILES) {
            terminal.print("The other " + Wording.count(files.size() - (long) MOST_FILES, "file") + " went unread.");
        }
        if (verdicts.isEmpty()) {
            throw Failure.badInput("no table is in " + path);
        }

        // Unknown tables of different shapes need a command each.
        List<Verdict> known = verdicts.stream().filter(Verdict::known).toList();
        List<Verdict> together = !known.isEmpty()
                ? known
                : verdicts.stream().map(Verdict::options).distinct().count() == 1 ? verdicts : List.of();
        verdicts.stream()
                .filter(verdict -> !together.contains(verdict))
                .forEach(verdict -> terminal.print(
                        Advice.command(verdict.name(), verdict.options().words(ScanOptions.OPTIONS))));
        trials = together.stream()
                .flatMap(verdict -> Stream.ofNullable(verdict.trial()))
                .toList();
        return together.isEmpty() ? Optional.empty() : conclude(path, List.of(), acrossFiles(together, files));
    }

    /** What a project gains from the files that were printed, which those options read. A single measure may get that name. */
    public Addition addition(Arguments advised, String name) {
        return KnownProject.of(trials, given, advised, name).orElse(new Addition("", Map.of(name, advised), ""));
    }

    /** The further words say how the table is reached. */
    public Optional<Arguments> print(String input, List<String> further, Preview table) {
        return conclude(
                input,
                further,
                inspect(table.rows().name(), read -> Recogniser.recognise(table, read), true)
                        .orElseThrow());
    }

    private Optional<Arguments> conclude(String input, List<String> further, Verdict verdict) {
        terminal.print(Advice.command(
                input,
                Stream.concat(further.stream(), verdict.options().words(ScanOptions.OPTIONS).stream())
                        .toList()));
        return verdict.trial() == null ? Optional.empty() : Optional.of(verdict.options());
    }

    /** Files that cover the same time are releases if their names are dates, and places if they have none of their own. */
    private Verdict acrossFiles(List<Verdict> verdicts, List<Address.Entry> files) {
        Verdict first = verdicts.get(0);
        List<SourceFacts> read = verdicts.stream()
                .flatMap(verdict -> Stream.ofNullable(verdict.trial()))
                .flatMap(trial -> trial.facts().stream())
                .toList();
        if (read.size() < 2
                || read.get(0).measured().calendar() != null
                || !read.get(0).name().equals(read.get(1).name())
                || read.get(0)
                                .measured()
                                .days()
                                .intersect(read.get(1).measured().days())
                                .length()
                        <= read.get(0).measured().days().length() / 2
                || ReadOptions.of(first.options()).table().mentions(Header.FILE)) {
            return first;
        }
        boolean dated =
                files.stream().allMatch(file -> file.name().matches(".*(19|20)\\d\\d[-_.]?[01]\\d[-_.]?[0-3]\\d.*"));
        Layout layout = read.get(0).files().get(0).file().layout();
        if (!dated
                && (layout.keys().location() != Header.ABSENT
                        || read.get(0).measured().locations() > 1)) {
            return first;
        }
        terminal.print("The files cover the same time, so each is read as "
                + (dated ? "the release of the day in its name." : "the place that it is named after."));
        return new Verdict(
                first.name(),
                first.options().with(TableArguments.COLUMNS, (dated ? "version=" : "location=") + Header.FILE),
                first.known(),
                first.trial());
    }

    private Optional<Verdict> inspect(String name, Function<ReadOptions, Recognition> table, boolean alone) {
        Recognition recognition = table.apply(ReadOptions.of(given));
        Optional<Verdict> verdict = Optional.empty();
        if (recognition instanceof Recognition.Recognised recognised) {
            Recognition.Sampled input = recognised.inputs().get(0);
            terminal.print(input.file().label()
                    + (recognised.inputs().size() > 1
                                    && !input.file().dialect().sheet().isEmpty()
                            ? " and " + (recognised.inputs().size() - 1) + " more"
                            : "")
                    + ": "
                    + (Sources.isTable(input.file().source())
                            ? "a table"
                            : "the known layout " + input.file().source().name()));
            recognised
                    .unreadSheets()
                    .forEach(sheet -> terminal.print(INDENT + "The sheet " + Wording.quote(sheet.name())
                            + " is not read, since its header does not fit."));
            Trial trial = new Trial(input, ScanOptions.of(given), storage);
            Advice other = trial.facts().isEmpty() && trial.remedies().isEmpty() ? adviceOn(recognised) : null;
            if (other != null && !other.over(given).equals(given)) {
                terminal.print("It cannot be read by its headers alone.");
                verdict = Optional.of(advise(name, other, table));
            } else {
                printColumns(LayoutFindings.of(input.file(), trial.sample));
                verdict = Optional.of(mended(new Verdict(name, given, true, trial), table));
            }
        } else if (recognition instanceof Recognition.Foreign foreign && foreign.open() != null) {
            verdict = Optional.of(advise(name, Adviser.advise(foreign.open(), ReadOptions.of(given)), table));
        } else {
            String fault = name + ": "
                    + (recognition instanceof Recognition.Broken broken
                            ? broken.reason()
                            : ((Recognition.Foreign) recognition).reason());
            if (alone || recognition instanceof Recognition.Broken) {
                throw Failure.badInput(fault);
            }
            terminal.print(fault);
        }
        terminal.print("");
        return verdict;
    }

    private Verdict advise(String name, Advice first, Function<ReadOptions, Recognition> table) {
        terminal.print(name + ": " + (first.columns().isEmpty() ? "several tables or measures" : "no known layout"));
        // A run also reads some columns that nobody names, such as lat and lon.
        printColumns(
                first.complete()
                                && table.apply(ReadOptions.of(first.over(given))) instanceof Recognition.Recognised read
                        ? LayoutFindings.corrected(
                                first.columns(), read.inputs().get(0).file())
                        : first.columns());
        Advice advice = first;
        while (!advice.complete()
                && terminal.canAsk()
                && !advice.questions().get(0).answers().isEmpty()) {
            Question question = advice.questions().get(0);
            question.lines().forEach(terminal::print);
            OptionalInt chosen = terminal.choose(question.answers().size());
            if (chosen.isEmpty()) {
                return new Verdict(name, advice.over(given), false, null);
            }
            given = given.then(
                    Arguments.parse(question.answers().get(chosen.getAsInt()).words(), ReadOptions.OPTIONS));
            Advice answered = adviceOn(table.apply(ReadOptions.of(given)));
            advice = answered != null
                    ? answered
                    : new Advice(
                            List.of(), List.of(), ReadOptions.of(given).table().words(), List.of());
        }
        advice.notes().forEach(terminal::print);
        advice.questions().forEach(question -> question.lines().forEach(terminal::print));
        Arguments options = advice.over(given);
        return advice.complete()
                ? mended(new Verdict(name, options, false, trial(table, options)), table)
                : new Verdict(name, options, false, null);
    }

    /** An answer may make a table readable that still has places or groups to be found. */
    private @Nullable Advice adviceOn(Recognition recognition) {
        Recognition.Open open = recognition.open();
        return open == null ? null : Adviser.advise(open, ReadOptions.of(given));
    }

    private @Nullable Trial trial(Function<ReadOptions, Recognition> table, Arguments options) {
        Recognition recognition = table.apply(ReadOptions.of(options));
        if (recognition instanceof Recognition.Recognised recognised) {
            return new Trial(recognised.inputs().get(0), ScanOptions.of(options), storage);
        }
        terminal.print("A run would stop here:");
        terminal.print(INDENT
                + (recognition instanceof Recognition.Broken broken
                        ? broken.reason()
                        : ((Recognition.Foreign) recognition).reason()));
        return null;
    }

    /** Adds what the trial calls for, and shows the last trial. */
    private Verdict mended(Verdict verdict, Function<ReadOptions, Recognition> table) {
        Arguments options = verdict.options();
        for (Question.Answer remedy : verdict.trial() == null
                ? List.<Question.Answer>of()
                : verdict.trial().remedies()) {
            terminal.print(remedy.reason());
            options = options.then(Arguments.parse(remedy.words(), ReadOptions.OPTIONS));
        }
        Trial last = options.equals(verdict.options()) ? verdict.trial() : trial(table, options);
        if (last != null) {
            last.lines().forEach(terminal::print);
        }
        return new Verdict(verdict.name(), options, verdict.known(), last);
    }

    private void printColumns(List<Advice.Finding> columns) {
        TextTable table = new TextTable(column -> false);
        columns.stream()
                .limit(MOST_COLUMNS)
                .forEach(column -> table.add(
                        Wording.shorten(column.header(), LONGEST_EXAMPLE),
                        column.role(),
                        column.examples().stream()
                                .map(cell -> Wording.shorten(cell, LONGEST_EXAMPLE))
                                .collect(Collectors.joining("; "))));
        if (columns.size() > MOST_COLUMNS) {
            table.add("and " + (columns.size() - MOST_COLUMNS) + " more");
        }
        table.print(terminal, INDENT);
    }
}
