package dev.epitrend.read.scan;

import dev.epitrend.measure.Subject;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.Spelling;
import dev.epitrend.tabular.RowSource;
import dev.epitrend.tabular.Split;
import java.io.Serializable;

/**
 * A split to read. Its id counts across all the files of the source.
 *
 * @param marked whether each report keeps its row's {@link RowMark}
 * @param asOf rows that became known after this day are left out
 */
record SplitTask(
        int id,
        InputFile file,
        Split split,
        Conventions conventions,
        Spelling spelling,
        boolean skipBadRows,
        boolean marked,
        int asOf)
        implements Serializable {
    SplitTask startingAt(long firstRow) {
        return new SplitTask(id, file, split.startingAt(firstRow), conventions, spelling, skipBadRows, marked, asOf);
    }

    SplitTask with(Conventions settled) {
        return new SplitTask(id, file, split, settled, spelling, skipBadRows, marked, asOf);
    }

    SplitTask numbered(int other) {
        return new SplitTask(other, file, split, conventions, spelling, skipBadRows, marked, asOf);
    }

    SplitTask withMarks() {
        return new SplitTask(id, file, split, conventions, spelling, skipBadRows, true, asOf);
    }

    /** Whether each row is one case, of which only the date and the names matter. */
    boolean onlyCounts() {
        return !marked && file.layout().countsCases() && file.source().subject() == Subject.CASES;
    }

    RowSource rows() {
        return rows(file, marked || skipBadRows);
    }

    /** Other columns are needed only to tell rows from their copies, and to list those that are skipped. */
    static RowSource rows(InputFile file, boolean wholeRows) {
        return wholeRows ? file.rows() : file.rows().only(file.layout().columns());
    }
}
