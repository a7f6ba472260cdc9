package dev.epitrend.read.scan;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.KeyColumns;
import dev.epitrend.read.layout.Layout;
import dev.epitrend.read.layout.Merging;
import dev.epitrend.read.layout.Source;
import dev.epitrend.series.Balance;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.ReportingDays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a source once it has been read.
 *
 * @param days the days that the series cover, after --from and --to
 * @param knownUntil the last day that the data can know all of
 * @param lastDay that of the input, whatever --to leaves out
 * @param places the locations, each province counted
 * @param markers the signs that stood for unreported values
 * @param strata a single empty name where there are none
 * @param balances by measure; none for rates
 * @param calendar null unless the input says when its rows became known
 */
public record SourceFacts(
        Source source,
        List<ReadFile> files,
        Period period,
        DayRange days,
        int knownUntil,
        int lastDay,
        long locations,
        long places,
        long series,
        List<String> strata,
        Set<String> aggregates,
        Set<String> markers,
        long corrections,
        List<BadRow> skippedRows,
        SortedMap<String, Balance> balances,
        @Nullable ReportingDays calendar) {
    /** A file as it was read. The checksum is its CRC-32C. */
    public record ReadFile(InputFile file, long rows, int checksum, Period period, boolean madeUp) {}

    public String name() {
        return source.name();
    }

    public boolean isMadeUp() {
        return files.stream().anyMatch(ReadFile::madeUp);
    }

    public Layout.Meaning meaning() {
        return files.get(0).file().layout().meaning();
    }

    public KeyColumns keys() {
        return files.get(0).file().layout().keys();
    }

    /** Whether each row is a case. */
    public boolean isLineList() {
        return meaning().merging() == Merging.EVERY_ROW;
    }

    /** With no parts to stand apart from, a total is a place like any other. */
    public boolean hasParts() {
        return locations > aggregates.size();
    }

    public Kind kind() {
        return meaning().counting().kind();
    }

    public long rows() {
        return files.stream().mapToLong(ReadFile::rows).sum();
    }

    public long bytes() {
        return files.stream().mapToLong(read -> read.file().rows().size()).sum();
    }

    public boolean hasDays() {
        return source.subject().isDated() && !days.isEmpty();
    }

    /** Such as "weekly counts". */
    public String nature() {
        return period.unit().adjective() + " " + Wording.word(kind());
    }
}
