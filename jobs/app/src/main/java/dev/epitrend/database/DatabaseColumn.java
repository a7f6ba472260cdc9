package dev.epitrend.database;

import java.io.Serializable;

/** A column of a database, with its name as a header and as SQL writes it. */
record DatabaseColumn(String header, String quoted, Form form) implements Serializable {
    enum Form {
        TEXT,
        NUMBER,
        DAY,
        /** A time without a zone. */
        WALL_CLOCK,
        INSTANT
    }
}
