package dev.epitrend.table;

/** How tables are stored. */
public enum TableFormat {
    CSV,
    PARQUET
}
