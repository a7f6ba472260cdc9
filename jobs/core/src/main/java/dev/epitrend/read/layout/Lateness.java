package dev.epitrend.read.layout;

import dev.epitrend.tabular.Header;
import java.io.Serializable;

/** The column that says since when a row has been known. */
public record Lateness(Kind kind, int column) implements Serializable {
    public static final Lateness NONE = new Lateness(Kind.NONE, Header.ABSENT);

    public enum Kind {
        NONE,
        /** The rows of one period add up. */
        REPORTS,
        /** A later row takes the place of an earlier one. */
        VERSIONS
    }

    public boolean isKnown() {
        return kind != Kind.NONE;
    }
}
