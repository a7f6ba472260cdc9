package dev.epitrend.tabular;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a reading takes from the rows, so that their source can spare it the rest.
 *
 * @param columns all others may be left empty; null for all
 * @param filters of a row that fails one, only these columns and the values are looked at
 * @param cases whether each row is one case, so that rows which are alike may {@linkplain RowReader#copies come as one}
 */
public record Needs(
        @Nullable Set<Integer> columns, Set<Integer> times, Set<Integer> values, List<Filter> filters, boolean cases)
        implements Serializable {
    public static final Needs ALL = of(null);

    /** A condition on one cell. */
    public interface Filter extends Serializable {
        int column();

        boolean keeps(String cell);
    }

    public static Needs of(@Nullable Set<Integer> columns) {
        return new Needs(columns, Set.of(), Set.of(), List.of(), false);
    }

    public boolean includes(int column) {
        return columns == null || columns.contains(column);
    }

    /** What serves both readings at once. */
    public Needs and(Needs other) {
        return new Needs(
                columns == null || other.columns == null ? null : union(columns, other.columns),
                union(times, other.times),
                union(values, other.values),
                List.of(),
                false);
    }

    private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
