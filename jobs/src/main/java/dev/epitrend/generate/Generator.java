package dev.epitrend.generate;

import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import dev.epitrend.storage.Address;
import dev.epitrend.table.CsvSink;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Writes made-up files as it makes their rows, so their size is not bounded by memory. */
public final class Generator {
    /** The sources that the demo uses: one of cases, and all the others. */
    public static final List<String> FOR_EVERY_JOB = List.of("jhu", "italy", "doses-summary", "doses", "centres");

    private static final Map<String, BiConsumer<Scenario, CsvSink>> WRITERS = Map.of(
            "jhu", CaseFiles::jhu,
            "ecdc", CaseFiles::ecdc,
            "who", CaseFiles::who,
            "table", CaseFiles::table,
            "italy", ItalianFiles::national,
            "doses-summary", ItalianFiles::dosesSummary,
            "doses", ItalianFiles::doses,
            "centres", ItalianFiles::centres);

    private Generator() {}

    /** Writes {@code SOURCE.csv} in the folder. */
    public static Address write(Scenario scenario, String source, Address folder) {
        BiConsumer<Scenario, CsvSink> writer = WRITERS.get(source);
        if (writer == null) {
            throw Failure.usage("there is no source " + Wording.quote(source) + "; the sources are "
                    + String.join(", ", new TreeSet<>(WRITERS.keySet())));
        }
        Address file = folder.child(source + ".csv");
        file.replace(out -> {
            CsvSink csv = new CsvSink(out);
            writer.accept(scenario, csv);
            csv.finish();
        });
        return file;
    }
}
