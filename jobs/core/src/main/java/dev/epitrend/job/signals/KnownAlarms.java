package dev.epitrend.job.signals;

import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.job.JobContext;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.store.CsvText;
import dev.epitrend.tabular.FileHints;
import dev.epitrend.tabular.SideTable;
import dev.epitrend.tabular.Text;
import dev.epitrend.tabular.UnreadableFile;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.ResultWarning;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The table of --known, which all measures of a run share. */
final class KnownAlarms implements JobContext.Concluding {
    static final Option<String> FILE = Option.text(
                    "known",
                    "FILE",
                    "A table of alarms that are put aside: location, until and note, and optionally measure, province, stratum and up_to.")
            .with(Option.Trait.NAMES_FILE);

    /** An empty name matches all. */
    record Row(long line, String measure, SeriesKey key, int until, double upTo, String note) implements Serializable {
        boolean matches(SeriesKey series, Episode episode, Period weeks) {
            return fits(key.location(), series.location())
                    && fits(key.province(), series.province())
                    && (key.stratum().isEmpty() || key.stratum().equals(series.stratum()))
                    && weeks.end(episode.last()) <= until
                    && episode.peak() <= upTo;
        }
    }

    private final String file;
    private final List<Row> rows;
    private final Set<Long> settled = ConcurrentHashMap.newKeySet();

    private KnownAlarms(String file, List<Row> rows) {
        this.file = file;
        this.rows = rows;
    }

    /** Fails if a row is bad. */
    static KnownAlarms of(JobContext context) {
        String path = context.options().find(FILE);
        return path == null
                ? new KnownAlarms("", List.of())
                : context.onceInRun(KnownAlarms.class, path, () -> {
                    Address file = context.storage().address(path);
                    return new KnownAlarms(file.toString(), SideTable.read(file, FILE.toString(), KnownAlarms::read));
                });
    }

    private static boolean fits(String wanted, String name) {
        return wanted.isEmpty() || wanted.equals(name);
    }

    private static List<Row> read(Address.Entry file) throws IOException {
        SideTable table = SideTable.in(file, FileHints.NONE, header -> header.has("location") && header.has("until"))
                .orElseThrow(
                        () -> new UnreadableFile("--known needs a table with the columns location, until and note"));
        List<Row> rows = new ArrayList<>();
        table.forEach(cells -> {
            table.checkWidth(cells);
            UnaryOperator<String> cell = name -> table.header().has(name)
                    ? Text.normalised(CsvText.unguard(cells.text(table.header().required(name))))
                    : "";
            rows.add(new Row(
                    table.line(cells),
                    cell.apply("measure"),
                    new SeriesKey(
                            cell.apply("location"), cell.apply("province"), Stratum.fromCell(cell.apply("stratum"))),
                    until(cell.apply("until")),
                    upTo(cell.apply("up_to")),
                    cell.apply("note")));
        });
        return rows;
    }

    private static int until(String cell) {
        try {
            return cell.isEmpty() ? DayRange.ALL.last() : Days.of(Parsers.date(cell));
        } catch (IllegalArgumentException e) {
            throw new UnreadableFile(
                    "until is " + Wording.quote(cell) + "; write a date such as 2026-03-31, or nothing for no end", e);
        }
    }

    private static double upTo(String cell) {
        if (!cell.matches("(\\d{1,15}(\\.\\d{1,2})?)?")) {
            throw new UnreadableFile(
                    "up_to is " + Wording.quote(cell) + "; write a number without separators, or nothing for no limit");
        }
        return cell.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
    }

    List<Row> rowsOf(String measure) {
        return rows.stream().filter(row -> fits(row.measure(), measure)).toList();
    }

    void noteMatched(Set<Long> lines) {
        settled.addAll(lines);
    }

    @Override
    public void conclude(Messages messages) {
        List<String> unmatched = rows.stream()
                .map(Row::line)
                .filter(settled::add)
                .map(String::valueOf)
                .toList();
        if (!unmatched.isEmpty()) {
            messages.warn(new ResultWarning.KnownUnmatched(file, unmatched));
        }
    }
}
