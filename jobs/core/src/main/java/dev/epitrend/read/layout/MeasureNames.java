package dev.epitrend.read.layout;

import java.io.Serializable;
import java.util.List;

/**
 * Where a table says which measure a value belongs to.
 *
 * @param columns those whose cells, joined, are the name
 * @param inHeaders whether each of the shape's values is a measure, under its own name
 */
public record MeasureNames(List<Integer> columns, boolean inHeaders) implements Serializable {
    public static final MeasureNames NONE = new MeasureNames(List.of(), false);
    public static final String BETWEEN_PARTS = " / ";

    public boolean exist() {
        return inHeaders || !columns.isEmpty();
    }
}
