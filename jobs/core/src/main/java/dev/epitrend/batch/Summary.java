package dev.epitrend.batch;

import dev.epitrend.job.Section;
import dev.epitrend.job.trends.RisingNow;
import dev.epitrend.measure.Subject;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.run.Provenance;
import dev.epitrend.run.RunRecord;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import java.util.List;
import java.util.stream.IntStream;

/** The lines that end a run: what is rising, what was read and written, and how long it took. */
public final class Summary {
    private static final String READ = "Read";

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
        record.digest().leading().stream().limit(1).forEach(section -> section.print(terminal));
        terminal.print(Provenance.MADE_UP);
        terminal.print("Tables: " + record.request().output());
    }

    public static void print(RunRecord record, Terminal terminal) {
        record.digest().leading().forEach(section -> section.print(terminal));
        TextTable sources = new TextTable(column -> column == 1 || column == 2);
        for (SourceFacts source : record.sources()) {
            boolean plain = source.measured().period().equals(Period.DAY)
                    && source.measured().kind() == Kind.COUNTS;
            boolean stratified = source.source().subject() == Subject.CASES
                    && source.measured().strata().size() > 1;
            sources.add(
                    source.source().name()
                            + (plain
                                    ? ""
                                    : " ("
                                            + (source.measured().kind() == Kind.COUNTS
                                                    ? source.measured()
                                                            .period()
                                                            .unit()
                                                            .adjective()
                                                    : source.measured()
                                                            .measure()
                                                            .form())
                                            + ")"),
                    Wording.count(source.rows(), "row"),
                    Wording.count(source.measured().places(), "location")
                            + (stratified
                                    ? " in "
                                            + Wording.number(
                                                    source.measured().strata().size()) + " strata"
                                    : ""),
                    source.hasDays() ? source.measured().days().toString() : "",
                    source.files().size() == 1
                            ? source.files().get(0).file().label()
                            : Wording.count(source.files().size(), "file"),
                    source.isMadeUp() ? "MADE UP" : "");
        }
        new Section(READ, sources, List.of()).print(terminal);
        TextTable tables = new TextTable(column -> column == 1);
        record.tables()
                .forEach(table -> tables.add(
                        table.table().name(),
                        Wording.count(table.rows(), "row"),
                        table.address().toString()));
        new Section("Wrote", tables, List.of()).print(terminal);
        record.digest().closing().forEach(section -> section.print(terminal));
        if (record.sources().stream().anyMatch(SourceFacts::isMadeUp)) {
            terminal.print(Provenance.MADE_UP);
        }
        String warnings = record.warnings().isEmpty()
                ? ""
                : ", with " + Wording.count(record.warnings().size(), "warning");
        terminal.print("Done in " + Wording.rounded(RunRecord.seconds(record.duration()), 1) + " s" + warnings
                + ". Run " + record.id());
    }
}
