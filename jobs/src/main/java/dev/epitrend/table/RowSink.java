package dev.epitrend.table;

/** Takes rows cell by cell, in column order, so that no object is made for a row. */
public interface RowSink {
    RowSink text(String value);

    RowSink date(int day);

    RowSink integer(long value);

    /** NaN is an empty cell. */
    RowSink decimal(double value);

    RowSink empty();

    void endRow();
}
