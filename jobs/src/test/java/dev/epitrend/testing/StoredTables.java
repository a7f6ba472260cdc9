package dev.epitrend.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.storage.Address;
import dev.epitrend.table.StoredTable;
import dev.epitrend.table.Table;
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

/** A folder's tables as a reader finds them, in either format. */
public final class StoredTables {
    private StoredTables() {}

    /** Each table's number of rows, and a hash of them. */
    public static Map<Table, String> contents(Address folder) {
        var contents = new TreeMap<Table, String>();
        for (StoredTable stored : StoredTable.in(folder)) {
            var rows = new ArrayList<Integer>();
            stored.forEach(row ->
                    rows.add(row.columns().stream().map(row::text).toList().hashCode()));
            contents.put(stored.table(), rows.size() + " rows, " + rows.hashCode());
        }
        return contents;
    }

    public static void assertEachIsOneOf(Address folder, Map<Table, String> old, Map<Table, String> fresh) {
        assertThat(contents(folder))
                .containsOnlyKeys(old.keySet())
                .allSatisfy((table, content) -> assertThat(content).isIn(old.get(table), fresh.get(table)));
    }
}
