package dev.epitrend.tabular;

import dev.epitrend.platform.storage.Address;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** One sheet of an .xlsx workbook. Dates come as serial numbers. */
public record SheetFormat(int index, String name, boolean hidden, boolean countsFrom1904, boolean isoDates)
        implements FileFormat {
    @Override
    public boolean splittable() {
        return false;
    }

    @Override
    public Dialect dialect() {
        return Dialect.ofSheet(name, countsFrom1904);
    }

    @Override
    public RowReader open(Address file, Split split) throws IOException {
        byte[] bytes = Workbook.load(file);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        try {
            return new SheetRows(
                    Workbook.open(isoDates ? IsoDateCells.asText(bytes) : bytes), index, split.firstRow(), (int)
                            checksum.getValue());
        } catch (IOException | RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }

    private static final class SheetRows implements RowReader {
        private final ReadableWorkbook workbook;
        private final Iterator<Row> rows;
        private final long firstRow;
        private final int checksum;
        private long lines;
        private int width;

        @SuppressWarnings("StreamResourceLeak") // closed with the workbook
        SheetRows(ReadableWorkbook workbook, int index, long firstRow, int checksum) throws IOException {
            this.firstRow = firstRow;
            this.workbook = workbook;
            this.rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
            this.checksum = checksum;
        }

        @Override
        public boolean next(Cells cells) {
            try {
                while (rows.hasNext()) {
                    Row row = rows.next();
                    lines = Math.max(lines + 1, row.getRowNum());
                    // A sheet leaves out empty cells, so a short row is filled up to the widest so far.
                    width = Math.max(width, row.getCellCount());
                    if (lines > firstRow) {
                        cells.startCopy(lines - firstRow - 1);
                        for (int column = 0; column < width; column++) {
                            cells.add(row.getOptionalCell(column)
                                    .map(SheetRows::text)
                                    .orElse(""));
                        }
                        return true;
                    }
                }
                return false;
            } catch (RuntimeException e) {
                throw Workbook.damaged(e);
            }
        }

        private static String text(Cell cell) {
            Object value = cell.getValue();
            if (value instanceof BigDecimal number) {
                return TypedNumbers.text(number);
            }
            return value != null ? value.toString() : Objects.toString(cell.getRawValue(), "");
        }

        @Override
        public long lines() {
            return Math.max(0, lines - firstRow);
        }

        @Override
        public SplitExtent finish() {
            return new SplitExtent(0, 0, checksum);
        }

        @Override
        public void close() throws IOException {
            workbook.close();
        }
    }
}
