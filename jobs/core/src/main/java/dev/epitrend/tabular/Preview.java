package dev.epitrend.tabular;

import java.util.List;

/** The first rows of a file, in one of the ways in which it might be read. */
public record Preview(RowSource rows, List<Line> lines) {
    /** For rows that are not looked at before the executors read them. */
    public static Preview ofHeader(RowSource rows, List<String> header) {
        return new Preview(rows, List.of(new Line(header, 0, 0)));
    }

    /**
     * A row.
     *
     * @param lastLine the number of the line that it ends on, from 1
     * @param nextRow what a {@link Split} must start at to read the rows after it
     */
    public record Line(List<String> cells, long lastLine, long nextRow) {
        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }
}
