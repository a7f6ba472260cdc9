package dev.epitrend.batch;

import dev.epitrend.job.Digest;
import dev.epitrend.job.Figure;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines that end a run: what is rising, what was read and written, and how long it took. */
public final class Summary {
    private static final String READ = "Read";
    /** Of more measures than this, the summary gives only a line each. */
    private static final int MEASURES_IN_FULL = 4;

    private static final List<String> FIGURES = List.of("rising_series", "alarms", "new_alarms", "hotspots");

    private Summary() {}

    /** Where the summary starts in a log that ends with one; -1 if it has none. */
    public static int startIn(List<String> log) {
        int read = log.lastIndexOf(READ);
        return IntStream.range(0, read)
                .filter(line -> log.get(line).startsWith(RisingNow.FIRST_WORD))
                .max()
                .orElse(read);
    }

    /** Only what is rising, for a first look. */
    public static void printOpening(RunRecord record, Terminal terminal) {
        measuresSection(record).print(terminal);
        terminal.print(Provenance.MADE_UP);
        terminal.print("Tables: " + record.output());
    }

    public static void print(RunRecord record, Terminal terminal) {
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
                        .anyMatch(measure -> figure(measure, name).isPresent()))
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
                                    .map(name -> figure(measure, name)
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

    private static Optional<Long> figure(MeasureRecord measure, String name) {
        return measure.digest().figures().stream()
                .filter(figure -> figure.name().equals(name))
                .map(Figure::value)
                .findFirst();
    }

    private static Section readSection(RunRecord record) {
        TextTable table = new TextTable(column -> column == 1 || column == 2);
        for (MeasureRecord measure : record.measures()) {
            for (SourceFacts source : measure.sources()) {
                MeasureFacts facts = source.measured();
                String form = facts.kind() == Kind.RATES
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
