package dev.epitrend.read.layout;

import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Keeps, or leaves out, the rows whose cell in the column is one of the values.
 *
 * @param builtIn whether it is a known layout's and not the user's; case then does not count
 */
public record RowFilter(int column, Set<String> values, boolean keep, boolean builtIn) implements Needs.Filter {
    /** Of the conditions whose column the file has. Those that keep rows by one column are alternatives, since no row could meet two. */
    public static List<RowFilter> of(List<TableOptions.Condition> conditions, Header header, boolean builtIn) {
        List<RowFilter> filters = new ArrayList<>();
        for (boolean keep : new boolean[] {true, false}) {
            Map<Integer, Set<String>> values = new TreeMap<>();
            for (TableOptions.Condition condition : conditions) {
                if (condition.keep() == keep && header.has(condition.header())) {
                    values.computeIfAbsent(header.required(condition.header()), column -> new TreeSet<>())
                            .add(condition.value());
                }
            }
            values.forEach((column, cells) -> filters.add(new RowFilter(column, cells, keep, builtIn)));
        }
        return filters;
    }

    @Override
    public boolean keeps(String cell) {
        return values.contains(builtIn ? cell.toLowerCase(Locale.ROOT) : cell) == keep;
    }
}
