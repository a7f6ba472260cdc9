package dev.epitrend.tabular;

import dev.epitrend.platform.storage.Address;
import java.io.IOException;
import java.io.Serializable;
import java.util.Set;

/** How a file, or one sheet of a workbook, holds its rows. */
public sealed interface FileFormat extends Serializable permits CsvFormat, SheetFormat, ParquetFormat {
    RowReader open(Address file, Split split) throws IOException;

    /** Whether several tasks can read it at once. */
    boolean splittable();

    Dialect dialect();

    /** See {@link RowSource#only}. */
    default FileFormat only(Set<Integer> columns) {
        return this;
    }
}
