package dev.epitrend.export;

import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import dev.epitrend.table.StoredTable;
import dev.epitrend.terminal.Terminal;
import dev.epitrend.terminal.TextTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Sends tables to a destination. */
public final class Export {
    private Export() {}

    public static void send(List<StoredTable> tables, Destination destination, Terminal terminal) {
        // Read through first: a damaged table must not cost the store its good copy.
        tables.forEach(table -> table.forEach(row -> {}));
        TextTable sent = new TextTable(column -> column == 1);
        try (destination) {
            for (StoredTable table : tables) {
                Optional<Keyed> keyed = Keyed.of(table.table());
                if (keyed.isPresent()) {
                    sent.add(table.table().tableName(), Wording.count(destination.replace(table, keyed.get()), "row"));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw Failure.infrastructure("cannot export to " + destination.label() + ": " + Failure.reason(e), e);
        }
        terminal.print("Exported to " + destination.label());
        sent.print(terminal, "  ");
    }
}
