package dev.epitrend.read.scan;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Names;
import dev.epitrend.platform.text.Shell;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.DaySet;
import dev.epitrend.read.cell.NumberEvidence;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.input.Recogniser;
import dev.epitrend.read.layout.Layout;
import dev.epitrend.read.layout.RowFilter;
import dev.epitrend.read.layout.Subject;
import dev.epitrend.series.Balance;
import dev.epitrend.series.Counting;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.tabular.Limits;
import dev.epitrend.warning.DateWarning;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.NameWarning;
import dev.epitrend.warning.OptionWarning;
import dev.epitrend.warning.RowWarning;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides, from what reading found, whether a source can be used. */
final class SourceChecks {
    private final List<FileScan> files;
    private final ScanOptions options;
    private final Messages messages;
    private final BadRows badRows;
    private final InputFile first;

    SourceChecks(List<FileScan> files, ScanOptions options, Messages messages) {
        this.files = files;
        this.options = options;
        this.messages = messages;
        this.badRows = new BadRows(options.skipBadRows());
        this.first = files.get(0).file();
    }

    void checkRows() {
        if (options.series().repeats() == SeriesOptions.Repeats.ADD
                && first.layout().counting() == Counting.RATES) {
            throw Failure.usage("rates do not add up, so --repeats add cannot be used with them");
        }
        files.forEach(file -> badRows.addAll(file.total().badRows, 0));
        boolean noneIsGood = files.stream().allMatch(file -> file.total().reports == 0);
        checkLateness(noneIsGood);
        checkSheets();
        if (noneIsGood && badRows.count() > 1) {
            throw noUsableRow();
        }
        badRows.check();
        files.forEach(this::checkFile);
        if (noneIsGood) {
            throw noUsableRow();
        }
        tellOfFilters();
        tellOfMarkers();
        long undated = files.stream().mapToLong(file -> file.total().undated).sum();
        if (undated > 0) {
            messages.warn(new RowWarning.Undated(first.source().name(), undated, rowsRead()));
        }
    }

    private void checkLateness(boolean noneIsGood) {
        if (files.stream()
                        .map(file -> file.file().layout().lateness().kind())
                        .distinct()
                        .count()
                > 1) {
            throw Failure.badInput(
                    labels()
                            + ": only some of these say when their rows became known, so they are not one data set; run each by itself");
        }
        if (options.asOf() == null || first.source().subject() != Subject.CASES) {
            return;
        }
        if (!first.layout().lateness().isKnown()) {
            throw Failure.usage(
                    "--as-of needs to know when each row became known, and " + labels()
                            + " does not say; give a column the role reported or version in --columns, or keep the file with ingest. To leave out later periods, use --to");
        }
        if (noneIsGood && files.stream().anyMatch(file -> file.total().laterRows > 0)) {
            throw Failure.usage("nothing was known by --as-of " + options.asOf() + "; give "
                    + Days.date(files.stream()
                            .map(FileScan::knownDays)
                            .flatMapToInt(DaySet::stream)
                            .min()
                            .orElseThrow())
                    + " or a later day");
        }
    }

    /** Bad rows in sheets that were merged unasked more likely mean different tables than a few typing errors. */
    private void checkSheets() {
        List<String> sheets = files.stream()
                .map(FileScan::file)
                .filter(file -> file.rows().name().equals(first.rows().name()))
                .map(file -> file.dialect().sheet())
                .toList();
        if (badRows.count() > 0 && sheets.size() > 1 && options.read().sheets().isEmpty()) {
            throw Failure.badInput(badRows.firstSeveral()
                    + Recogniser.severalSheets(first.rows().name(), sheets));
        }
    }

    private void checkFile(FileScan scan) {
        InputFile file = scan.file();
        Tally total = scan.total();
        if (total.rows == total.footer.size()) {
            throw Failure.badInput(file.label() + ": it has a header and no rows; download or export it again");
        }
        Layout.Meaning meaning = file.layout().meaning();
        if (meaning.counting() != first.layout().counting()
                || !meaning.measure().equals(first.layout().meaning().measure())) {
            boolean sameKind = meaning.counting() == first.layout().counting();
            throw Failure.badInput(file.label() + " and " + first.label() + ": one holds "
                    + (sameKind ? meaning.measure() : meaning.counting().phrase()) + " and the other "
                    + (sameKind
                            ? first.layout().meaning().measure()
                            : first.layout().counting().phrase())
                    + ", so they are not one data set; run each by itself");
        }
        file.layout().warnings().forEach(warning -> messages.warn(new OptionWarning.InHeader(file.label(), warning)));
        if (total.legacyName != null) {
            messages.warn(new NameWarning.EncodingGuessed(file.label(), total.legacyName));
        }
        file.rows()
                .notices(Stream.concat(
                                file.layout().shape().timeColumns().stream(),
                                Stream.of(file.layout().lateness().column()))
                        .filter(column -> column >= 0 && column < file.header().width())
                        .toList())
                .forEach(messages::notice);
        if (total.endsInCount) {
            messages.warn(new RowWarning.MayBeCutOff(file.label(total.lines)));
        }
        if (!total.footer.isEmpty()) {
            BadRow line = total.footer.get(0);
            messages.notice(file.label(line.line()) + ": passed over " + Wording.count(total.footer.size(), "line")
                    + " of totals or notes below the table, from " + Wording.quote(line.text()));
        }
    }

    private void tellOfFilters() {
        Set<String> met = files.stream()
                .flatMap(file -> file.total().filterValues.stream())
                .collect(Collectors.toSet());
        for (RowFilter filter : first.layout().filters()) {
            String header = first.header().names().get(filter.column());
            for (String value : filter.values()) {
                if (!filter.builtIn() && !met.contains(value)) {
                    messages.warn(new OptionWarning.ConditionUnmet(labels(), header, value));
                } else if (filter.builtIn() && !filter.keep() && met.contains(value)) {
                    messages.notice(
                            labels() + ": "
                                    + Wording.count(
                                            files.stream()
                                                    .mapToLong(file -> file.total().filteredRows)
                                                    .sum(),
                                            "row")
                                    + " filtered out; the rows where " + header + " is " + value
                                    + " are left out, since the publisher expects to revise them (--columns with the role date reads them too)");
                }
            }
        }
    }

    private void tellOfMarkers() {
        NumberEvidence all = new NumberEvidence();
        files.forEach(file -> all.addAll(file.total().numbers, 0));
        if (all.markedCells() > 0) {
            messages.warn(new RowWarning.Markers(first.source().name(), all.markedCells(), List.copyOf(all.markers())));
        }
    }

    /** Weekly counts can join daily ones, or weeks that end on another day, by being spread over their days. */
    Period commonPeriod(List<SourceFacts.ReadFile> read) {
        SourceFacts.ReadFile one = read.get(0);
        Optional<SourceFacts.ReadFile> other = read.stream()
                .filter(file -> !file.period().equals(one.period()))
                .findFirst();
        if (other.isEmpty()) {
            return one.period();
        }
        String found = one.file().label() + " is " + one.period().unit().adjective() + ", and "
                + other.get().file().label() + " is "
                + other.get().period().unit().adjective()
                + (one.period().unit() == other.get().period().unit() ? " from another weekday" : "");
        if (first.layout().counting() == Counting.RATES
                || read.stream().anyMatch(file -> file.period().equals(Period.MONTH))) {
            throw Failure.badInput(found + ", so they are not one data set; run each by itself, or give --period");
        }
        messages.warn(new DateWarning.MixedPeriods(found));
        return Period.DAY;
    }

    void checkFilled(SeriesRules rules) {
        long series =
                files.stream().mapToLong(file -> file.total().series).max().orElse(0);
        if (series * rules.filled().length() / rules.period().unit().days() > Limits.FILLED_PERIODS) {
            throw Failure.badInput(labels() + ": filling at least " + Wording.number(series)
                    + " series with zeros from " + rules.filled() + " would pass the limit of "
                    + Wording.count(Limits.FILLED_PERIODS, "period")
                    + "; check that --columns names a column of places, and that no year is mistyped");
        }
    }

    /** Returns the rows that were skipped. */
    List<BadRow> checkSeries(Findings findings, SeriesRules rules, List<SplitTask> tasks) {
        if (findings.coverage.strata.size() > Limits.STRATA) {
            throw Failure.badInput(labels() + ": " + SeriesIndex.tooManyStrata(first));
        }
        RepeatCheck repeats = findings.repeats;
        badRows.addAll(repeats.conflicts, 0);
        checkSheets();
        boolean mostAreBad = 2 * skippedRows() > rowsRead();
        if (repeats.repeat != null && (badRows.areTooMany() || repeats.totalAmongParts || mostAreBad)) {
            new RepeatAdvice(repeats.repeat, tasks, rules.origins()).text().ifPresent(advice -> {
                throw Failure.badInput(advice);
            });
        }
        if (findings.fatal != null) {
            throw Failure.badInput(findings.fatal);
        }
        badRows.check();
        if (findings.coverage.daysRead.isEmpty()) {
            throw noUsableRow();
        }
        if (mostAreBad) {
            throw Failure.badInput(badRows.firstSeveral() + labels() + ": " + Wording.number(skippedRows()) + " of "
                    + Wording.count(rowsRead(), "row")
                    + " are bad, and --skip-bad-rows does not leave out most of an input. " + remedy());
        }
        if (repeats.copiedAcrossFiles
                && repeats.addedAcrossFiles > 0
                && options.series().repeats() == null) {
            throw Failure.badInput(
                    labels()
                            + ": some rows are in several of the files and others differ, so --sum cannot tell whether the files are versions of one table or parts of it; give only the newest version, or say with --repeats add or once what the shared rows are");
        }
        if (findings.counts.magnitude > (double) Limits.SUM_OF_COUNTS) {
            throw Failure.badInput(labels() + ": the counts add up to more than the limit of "
                    + Wording.number(Limits.SUM_OF_COUNTS) + "; check that the right column is read");
        }

        return badRows.rows().stream()
                .sorted(Comparator.comparing(BadRow::file, Names::compare).thenComparing(BadRow::line))
                .toList();
    }

    /** A row of a wide table may be in conflict on each of its dates. */
    private long skippedRows() {
        return badRows.rows().stream()
                .map(row -> Map.entry(row.file(), row.line()))
                .distinct()
                .count();
    }

    private long rowsRead() {
        return files.stream()
                .mapToLong(file -> file.total().rows - file.total().filteredRows - file.total().laterRows)
                .sum();
    }

    void tellOfSkipped(SourceFacts facts) {
        if (badRows.count() > 0) {
            long amount = facts.balances().values().stream()
                    .mapToLong(balance ->
                            balance.leftOut(Balance.Reason.BAD_ROWS) + balance.leftOut(Balance.Reason.NO_DATE))
                    .sum();
            messages.warn(new RowWarning.Skipped(
                    facts.name(),
                    skippedRows(),
                    rowsRead(),
                    amount,
                    badRows.remedy().orElse("")));
        }
    }

    private String remedy() {
        return badRows.remedy()
                .orElse("Check that --columns names the right columns; " + Shell.program() + " inspect shows them.");
    }

    private Failure noUsableRow() {
        boolean filtered = !options.read().table().where().isEmpty() && badRows.count() == 0;
        return Failure.badInput(badRows.firstSeveral()
                + labels()
                + (filtered
                        ? ": no row meets --where; check its values' spelling and case"
                        : ": no row can be used. " + remedy()));
    }

    private String labels() {
        return Wording.list(files.stream().map(file -> file.file().label()).toList());
    }
}
