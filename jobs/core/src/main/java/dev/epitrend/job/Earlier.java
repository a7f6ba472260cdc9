package dev.epitrend.job;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.store.StoredTable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A measure's rows in the table that the run before wrote. */
public sealed interface Earlier {
    /** No run has written it. */
    record None() implements Earlier {}

    /** The reason is a clause that names the table or its folder. */
    record Unusable(String reason) implements Earlier {
        /** Without its advice to run the job again, which is what is happening. */
        public static Unusable of(Failure damage) {
            return new Unusable(damage.getMessage().replaceFirst("; [^;]*$", ""));
        }
    }

    /**
     * Its rows may yet turn out to be damaged.
     *
     * @param newest the first day of that run's newest period; null if no record says
     * @param failed whether that run failed after it had published the table, so that nobody may have been told
     * @param past whether that run belongs to an earlier review than this one, even if the measure has no newer period
     */
    record Found(StoredTable rows, @Nullable Integer newest, boolean failed, boolean past) implements Earlier {}

    default Optional<StoredTable> table() {
        return this instanceof Found found ? Optional.of(found.rows()) : Optional.empty();
    }
}
