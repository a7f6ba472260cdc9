package dev.epitrend.read.scan;

import dev.epitrend.platform.spark.SparkInternals;
import dev.epitrend.tabular.Cells;
import dev.epitrend.tabular.CodedRows;
import dev.epitrend.tabular.ListedRows;
import dev.epitrend.tabular.RowReader;
import dev.epitrend.tabular.SplitExtent;
import dev.epitrend.tabular.UnreadableFile;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A split that has been read: its counts, which stay on the executor, and a report, which goes to the driver. */
record ScannedSplit(Report report, List<Fragment> fragments) implements Serializable, SparkInternals.Sized {
    /** About what a fragment's or a series' objects and names take, beside its counts. */
    static final long SERIES_BYTES = 500;

    /**
     * The split's findings.
     *
     * @param fatal what ended the reading early, at the findings's last line
     * @param locations a sample from which the shuffle's ranges are chosen
     */
    record Report(
            int id,
            SplitExtent extent,
            RowFindings findings,
            @Nullable String fatal,
            List<LocationPartitioner.Sample> locations)
            implements Serializable {}

    @FunctionalInterface
    private interface Opening {
        RowReader open() throws IOException;
    }

    static ScannedSplit read(SplitTask task) {
        return read(task, () -> task.rows().open(task.split()));
    }

    /** A partition of a DataFrame. */
    static ScannedSplit of(SplitTask task, Iterator<List<String>> rows) {
        return read(task, () -> new ListedRows(rows));
    }

    private static ScannedSplit read(SplitTask task, Opening opening) {
        RowFindings findings = new RowFindings(task.skipBadRows());
        RowChecker checker = new RowChecker(task, findings);
        SplitExtent extent =
                new SplitExtent(task.split().firstRow(), task.split().end(), 0);
        String fatal = null;
        try (RowReader reader = opening.open()) {
            try {
                if (reader instanceof CodedRows coded && task.onlyCounts()) {
                    new CaseCounter(task.file().layout(), checker).count(coded);
                } else {
                    for (Cells row = new Cells(); reader.next(row); ) {
                        checker.accept(row);
                    }
                }
                extent = reader.finish();
            } finally {
                findings.lines = reader.lines();
            }
        } catch (UnreadableFile e) {
            fatal = e.getMessage();
        } catch (IOException e) {
            task.file().rows().checkUnchanged();
            throw task.file().rows().failure(e);
        }
        task.file().rows().checkUnchanged();
        List<Fragment> fragments = checker.finish();
        return new ScannedSplit(
                new Report(task.id(), extent, findings, fatal, LocationPartitioner.sample(fragments)), fragments);
    }

    @Override
    public long bytes() {
        long bytes = report.findings().badRows.rows().size() * SERIES_BYTES;
        for (Fragment fragment : fragments) {
            bytes += SERIES_BYTES + fragment.reports().bytes();
        }
        return bytes;
    }
}
