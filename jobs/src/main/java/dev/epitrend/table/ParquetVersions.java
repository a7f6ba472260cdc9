package dev.epitrend.table;

import dev.epitrend.storage.Address;
import dev.epitrend.storage.Drafts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The folder of a Parquet table: a subfolder for each run, and the file LATEST that names the current one. */
record ParquetVersions(Address folder) {
    static final int RUNS_KEPT = 3;

    private static final String LATEST = "LATEST";
    private static final String PUBLISHED = "_SUCCESS";

    Address version(RunId run) {
        return folder.child(run.text());
    }

    Optional<Address.Entry> pointer() {
        return folder.find()
                .filter(Address.Entry::folder)
                .flatMap(found -> folder.child(LATEST).find());
    }

    Optional<RunId> latest() {
        return folder.child(LATEST).readText().map(String::strip).flatMap(RunId::parse);
    }

    void publish(RunId run) {
        folder.child(LATEST).replaceText(run.text() + "\n");
        // After LATEST: a marked version can never become the latest again, so no other run's pruning can race us.
        version(run).child(PUBLISHED).replaceText("");
    }

    /** Deletes all but the newest published versions, and those that a killed run left. Never the latest. */
    void prune() {
        List<RunId> newestFirst = folder.list().stream()
                .flatMap(entry -> RunId.parse(entry.name()).stream())
                .sorted(Comparator.comparing(RunId::text).reversed())
                .toList();
        Instant abandoned = Instant.now().minus(Drafts.ABANDONED_AFTER);
        List<RunId> unwanted = new ArrayList<>();
        int published = 0;
        for (RunId run : newestFirst) {
            boolean marked = version(run).child(PUBLISHED).find().isPresent();
            published += marked ? 1 : 0;
            if (marked ? published > RUNS_KEPT : run.startedBefore(abandoned)) {
                unwanted.add(run);
            }
        }
        latest().ifPresent(unwanted::remove);
        unwanted.forEach(run -> version(run).delete());
        Drafts.deleteAbandoned(folder);
    }
}
