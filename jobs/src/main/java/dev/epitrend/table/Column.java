package dev.epitrend.table;

import java.io.Serializable;

/** A table's column. */
public record Column(String name, Type type) implements Serializable {
    public enum Type {
        TEXT,
        DATE,
        INTEGER,
        DECIMAL
    }

    static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    static Column date(String name) {
        return new Column(name, Type.DATE);
    }

    static Column integer(String name) {
        return new Column(name, Type.INTEGER);
    }

    static Column decimal(String name) {
        return new Column(name, Type.DECIMAL);
    }
}
