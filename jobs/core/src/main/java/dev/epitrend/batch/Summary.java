package dev.epitrend.batch;

import dev.epitrend.job.Digest;
import dev.epitrend.job.NewAlarms;
import dev.epitrend.job.Newest;
import dev.epitrend.job.Section;
import dev.epitrend.job.trends.RisingNow;
import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.measure.Subject;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.run.MeasureRecord;
import dev.epitrend.run.Provenance;
import dev.epitrend.run.RunRecord;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines that end a run: what is rising, what was read and written, and how long it took. */
public final class Summary {
    /** How the last line begins if the run has met --fail-on. */
    public static final String FOUND = "Found, as --fail-on names: ";

    private static final String READ = "Read";
    private static final String NEW = "New alarms: ";
    private static final int NEW_SHOWN = 10;
    /** Of more measures than this, the summary gives only a line each. */
    private static final int MEASURES_IN_FULL = 4;

    private static final List<String> FIGURES =
            List.of("rising_series", "alarms", "new_alarms", "high_series", "excess_series", "hotspots");

    private Summary() {}

    /** Where the summary starts in a log that ends with one; -1 if it has none. */
    public static int startIn(List<String> log) {
        int read = log.lastIndexOf(READ);
        return Stream.of(NEW, RisingNow.FIRST_WORD)
                .flatMap(opening ->
                        IntStream.range(0, read).filter(line -> log.get(line).startsWith(opening)).max().stream()
                                .boxed())
                .findFirst()
                .orElse(read);
    }

    /** Only what is rising, for a first look. */
    public static void printOpening(RunRecord record, Terminal terminal) {
        measuresSection(record).print(terminal);
        terminal.print(Provenance.MADE_UP);
        terminal.print("Tables: " + record.output());
    }

    public static void print(RunRecord record, Terminal terminal) {
        newSection(record).ifPresent(section -> section.print(terminal));
        if (record.namesMeasures()) {
            measuresSection(record).print(terminal);
        }
        printSections(record, Digest::leading, terminal);
        readSection(record).print(terminal);
        TextTable tables = new TextTable(column -> column == 1);
        record.tables()
                .forEach(table -> tables.add(
                        table.table().name(),
                        Wording.count(table.rows(), "row"),
                        table.address().toString()));
        new Section("Wrote", tables, List.of()).print(terminal);
        printSections(record, Digest::closing, terminal);
        if (record.sources().stream().anyMatch(SourceFacts::isMadeUp)) {
            terminal.print(Provenance.MADE_UP);
        }
        String warnings = record.warnings().isEmpty()
                ? ""
                : ", with " + Wording.count(record.warnings().size(), "warning");
        terminal.print("Done in " + Wording.rounded(RunRecord.seconds(record.duration()), 1) + " s" + warnings
                + ". Run " + record.id());
    }

    /** Across all measures. A widespread rise takes one line in place of its many. */
    private static Optional<Section> newSection(RunRecord record) {
        long count = 0;
        List<Map.Entry<String, NewAlarms.Entry>> named = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (MeasureRecord measure : record.measures()) {
            NewAlarms own = measure.digest().newAlarms();
            count += own.count();
            if (own.widespread().isEmpty()) {
                own.leading().forEach(entry -> named.add(Map.entry(measure.name(), entry)));
            } else if (own.count() > 0) {
                notes.add((measure.name().isEmpty() ? "There is " : measure.name() + " has ") + own.widespread() + "; "
                        + Wording.number(own.count()) + " of the new alarms belong to it."
                        + measure.digest()
                                .figure("high_series")
                                .filter(any -> measure.digest()
                                                .figure("above_baseline_series")
                                                .orElse(0L)
                                        > 0)
                                .map(high -> high == 0
                                        ? " No level is high, as in an ordinary season."
                                        : " The level is high or very high in " + Wording.number(high)
                                                + " of the places or groups.")
                                .orElse(""));
            }
        }
        named.sort(Map.Entry.comparingByValue());
        if (named.size() > NEW_SHOWN) {
            notes.add("These are the furthest above what was expected. The table alarms has them all.");
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new Section(
                        NEW + Wording.number(count),
                        NewAlarms.table("", named.subList(0, Math.min(NEW_SHOWN, named.size()))),
                        notes));
    }

    private static void printSections(RunRecord record, Function<Digest, List<Section>> sections, Terminal terminal) {
        for (MeasureRecord measure :
                record.measures().size() > MEASURES_IN_FULL ? List.<MeasureRecord>of() : record.measures()) {
            String name = measure.name().isEmpty() ? "" : measure.name() + ". ";
            sections.apply(measure.digest())
                    .forEach(section ->
                            new Section(name + section.title(), section.rows(), section.notes()).print(terminal));
        }
    }

    private static Section measuresSection(RunRecord record) {
        List<String> shown = FIGURES.stream()
                .filter(name -> record.measures().stream()
                        .anyMatch(measure -> measure.digest().figure(name).isPresent()))
                .toList();
        TextTable table = new TextTable(column -> column >= 2);
        table.add(Stream.concat(Stream.of("", "from"), shown.stream().map(name -> name.replace('_', ' ')))
                .toArray(String[]::new));
        for (MeasureRecord measure : record.measures()) {
            Newest newest = measure.digest().newest();
            table.add(Stream.concat(
                            Stream.of(
                                    measure.name(),
                                    newest == null || newest.start().isEmpty() ? "no report" : newest.start()),
                            shown.stream()
                                    .map(name -> measure.digest()
                                            .figure(name)
                                            .map(Wording::number)
                                            .orElse("")))
                    .toArray(String[]::new));
        }
        return new Section(
                RisingNow.FIRST_WORD + "week or month of "
                        + Wording.count(record.measures().size(), "measure"),
                table,
                List.of());
    }

    private static Section readSection(RunRecord record) {
        TextTable table = new TextTable(column -> column == 1 || column == 2);
        for (MeasureRecord measure : record.measures()) {
            for (SourceFacts source : measure.sources()) {
                MeasureFacts facts = source.measured();
                String form = facts.kind() != Kind.COUNTS
                        ? facts.measure().form()
                        : facts.period().equals(Period.DAY)
                                ? ""
                                : facts.period().unit().adjective();
                boolean stratified = source.source().subject() == Subject.CASES
                        && facts.strata().size() > 1;
                table.add(
                        (measure.name().isEmpty() ? "" : measure.name() + ": ")
                                + source.name()
                                + (form.isEmpty() ? "" : " (" + form + ")"),
                        Wording.count(source.rows(), "row"),
                        Wording.count(facts.places(), "location")
                                + (stratified
                                        ? " in " + Wording.number(facts.strata().size()) + " strata"
                                        : ""),
                        source.hasDays() ? facts.days().toString() : "",
                        source.files().size() == 1
                                ? source.files().get(0).file().label()
                                : Wording.count(source.files().size(), "file"),
                        source.isMadeUp() ? "MADE UP" : "");
            }
        }
        return new Section(READ, table, List.of());
    }
}
