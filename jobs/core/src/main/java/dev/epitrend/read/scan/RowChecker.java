package dev.epitrend.read.scan;

import static java.util.Objects.requireNonNull;

import dev.epitrend.measure.Subject;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.BadCell;
import dev.epitrend.read.cell.DateColumn;
import dev.epitrend.read.cell.DateReader;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.series.Values;
import dev.epitrend.tabular.Cells;
import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.Limits;
import dev.epitrend.tabular.Text;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks each row of a split, and keeps the counts of those that are sound. */
final class RowChecker {
    private static final int ROW_TEXT_KEPT = 200;

    private final InputFile file;
    private final RowFindings findings;
    private final RowMatcher[] filters;
    private final SeriesIndex series;
    private final ValueCollector collector;
    private final @Nullable RowMark marks;
    private final int population;
    private final int headerWidth;
    private final int namedWidth;
    private final boolean delimited;
    private final boolean lineList;
    private final @Nullable DateReader knownDates;
    private final int asOf;
    private final boolean skipping;
    private final Cells spare = new Cells();
    private boolean afterBlank;

    /** What became of the last row. The log is null unless it was kept. */
    @Nullable
    ReportLog lastLog;

    int lastDay;
    boolean lastWasFiltered;

    RowChecker(SplitTask task, RowFindings findings) {
        this.file = task.file();
        this.findings = findings;
        this.filters = file.layout().filters().stream()
                .map(filter -> new RowMatcher(filter, findings.filterValues))
                .toArray(RowMatcher[]::new);
        this.marks = task.marked() ? new RowMark(file) : null;
        this.population = file.layout().keys().population();
        this.series = new SeriesIndex(task, findings);
        this.collector = ValueCollector.of(task, findings);
        this.lineList = file.layout().meaning().merging() == Merging.EVERY_ROW
                && file.source().subject() == Subject.CASES;
        this.knownDates = file.layout().lateness().isKnown()
                ? new DateReader(
                        DateColumn.at(file.layout().lateness().column()),
                        task.conventions().knownOrder(),
                        file.dialect().serialEpoch(),
                        findings.knownDates)
                : null;
        this.asOf = task.asOf();
        this.skipping = task.skipBadRows();
        this.headerWidth = file.header().width();
        this.namedWidth = file.header().namedWidth();
        this.delimited = file.dialect().isDelimited();
    }

    /** Cases that are like rows which were kept or filtered out before. The caller has logged those that are kept. */
    void acceptAgain(int kept, int filtered) {
        findings.rows += kept + filtered;
        findings.keptAmount += kept;
        findings.filteredRows += filtered;
        findings.filteredAmount += filtered;
        if (kept > 0) {
            findings.endFooter();
            afterBlank = false;
        }
    }

    void accept(Cells row) {
        lastLog = null;
        lastWasFiltered = false;
        // Where only some columns are read, a case may show nothing at all.
        if ((row.isBlankFrom(0) && !(lineList && file.dialect().hasOwnHeader())) || collector.isHeading(row)) {
            afterBlank = true;
            return;
        }
        findings.rows++;
        if (row.flaw() == Cells.Flaw.UNCLOSED_QUOTE) {
            reject(
                    row,
                    "",
                    () -> cellFault(
                            row,
                            row.count() - 1,
                            "the quote to close at the end of the cell; inside it, write a quote twice"));
        } else if (!hasRightWidth(row)) {
            reject(row, "", () -> widthFault(row));
        } else {
            take(file.header().complete(row, spare));
        }
    }

    private void take(Cells row) {
        try {
            if (!isKept(row)) {
                lastWasFiltered = true;
                findings.filteredRows++;
                findings.filteredAmount += collector.amountOf(row);
                return;
            }
            int known = knownDates == null ? 0 : knownDates.day(row);
            if (known > asOf) {
                findings.laterRows++;
                findings.laterAmount += collector.amountOf(row);
            } else {
                collect(row, known);
            }
        } catch (BadCell bad) {
            reject(row, bad.remedy(), () -> cellFault(row, bad.column(), bad.getMessage()));
        }
    }

    private void collect(Cells row, int known) throws BadCell {
        Fragment[] own = series.of(row);
        long people = population == Header.ABSENT ? Values.UNREPORTED : collector.numbers.rate(row, population);
        int day = collector.collect(row, own, marks == null ? 0 : marks.of(row), known);
        if (knownDates != null) {
            findings.firstKnown.merge(day, known, Math::min);
            findings.lastReports.add(known, 1, row.line());
        }
        if (people != Values.UNREPORTED) {
            requireNonNull(own[0].populations()).add(day, people, row.line(), 0, 0);
        }
        lastLog = own[0].reports();
        lastDay = day;
        findings.endsInCount =
                row.flaw() == Cells.Flaw.NO_LINE_END && file.layout().shape().hasValuesIn(row.count() - 1);
        findings.endFooter();
        afterBlank = false;
    }

    /** Surplus empty cells must be on every row: on one alone, they may be what a stray delimiter pushed out. */
    private boolean hasRightWidth(Cells row) {
        if (row.count() == headerWidth || !delimited) {
            return row.count() >= namedWidth;
        }
        return row.count() == file.rowWidth() && row.isBlankFrom(namedWidth);
    }

    private boolean isKept(Cells row) {
        for (RowMatcher filter : filters) {
            if (!filter.keeps(row)) {
                return false;
            }
        }
        return true;
    }

    private String widthFault(Cells row) {
        String fault =
                "found " + Wording.count(row.count(), "field") + ", expected " + headerWidth + " as in the header";
        if (row.count() > headerWidth) {
            return fault + "; put a value that holds the delimiter in quotes";
        }
        return row.flaw() == Cells.Flaw.NO_LINE_END
                ? fault + "; the file ends here, so it seems cut off: download it again"
                : fault;
    }

    private String cellFault(Cells row, int column, @Nullable String expected) {
        String name = column < file.header().names().size()
                ? " (" + Wording.shorten(file.header().names().get(column), ROW_TEXT_KEPT) + ")"
                : "";
        String found = row.text(column).isEmpty() ? "nothing" : Wording.quote(row.text(column));
        return "column " + (column + 1) + name + ": found " + found + ", expected " + expected;
    }

    private void reject(Cells row, String remedy, Supplier<String> reason) {
        Supplier<BadRow> bad = () -> {
            String text = IntStream.range(0, Math.min(row.count(), ROW_TEXT_KEPT))
                    .mapToObj(row::text)
                    .collect(Collectors.joining(","));
            return new BadRow(
                    file.label(),
                    row.line(),
                    reason.get(),
                    remedy,
                    Wording.shorten(text, ROW_TEXT_KEPT),
                    collector.amountOf(row),
                    isUndated(row));
        };
        if (findings.badRows.count() <= Limits.SKIPPED_ROWS
                && findings.footer.size() < Footer.MOST_LINES
                && Footer.mayBe(row, file, afterBlank)) {
            findings.footer.add(bad.get());
        } else {
            findings.endFooter();
            if (lineList && !skipping && row.count() >= namedWidth && isUndated(row)) {
                findings.undated++;
            } else {
                findings.badRows.add(bad);
            }
        }
    }

    private boolean isUndated(Cells row) {
        return file.layout().shape().timeColumns().stream()
                .anyMatch(column -> column < row.count() && Text.isNoValue(row.text(column)));
    }

    List<Fragment> finish() {
        return series.finish();
    }
}
