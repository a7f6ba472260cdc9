package dev.epitrend.tabular;

import java.util.List;

/** The first rows of a file, in one of the ways in which it might be read. */
public record Preview(RowSource rows, List<Line> lines) {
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
