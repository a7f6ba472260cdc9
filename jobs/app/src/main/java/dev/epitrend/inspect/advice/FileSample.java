package dev.epitrend.inspect.advice;

import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.input.TableStart;
import dev.epitrend.read.layout.RowFilter;
import dev.epitrend.read.layout.TableOptions;
import dev.epitrend.series.AggregateNames;
import dev.epitrend.tabular.Cells;
import dev.epitrend.tabular.Dialect;
import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.Limits;
import dev.epitrend.tabular.RowReader;
import dev.epitrend.tabular.RowSource;
import dev.epitrend.tabular.Split;
import dev.epitrend.tabular.UnreadableFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * As many of a file's rows as can be judged in a moment. Rows of another width than the header's are left out.
 *
 * @param whole whether these are all of them
 */
public record FileSample(Header header, List<List<String>> rows, boolean whole) {
    private static final long WHOLE_BYTES = 4_500_000;
    private static final int BLOCKS = 16;
    private static final long BLOCK_BYTES = 100_000;
    private static final long MOST_CELLS = 600_000;
    /** Workbooks and Parquet are slower to read, cell for cell. */
    private static final long MOST_TYPED_CELLS = 100_000;

    /** A large text file is sampled in blocks from its start to its end, and any other large file from its start. */
    public static FileSample read(TableStart start) {
        RowSource file = start.rows();
        long size = file.size();
        Dialect dialect = file.dialect();
        List<String> names = start.header().cells();
        long firstRow = start.header().nextRow();
        List<Split> splits = new ArrayList<>();
        if (dialect.isDelimited()
                && size - firstRow > WHOLE_BYTES
                && file.splits(firstRow, WHOLE_BYTES).size() > 1) {
            splits.add(new Split(0, firstRow + 4 * BLOCK_BYTES, firstRow));
            for (int block = 1; block <= BLOCKS; block++) {
                long end = splits.get(0).end() + (size - splits.get(0).end()) * block / BLOCKS;
                splits.add(new Split(end - BLOCK_BYTES, end, Split.AFTER_FIRST_LINE_END));
            }
        } else {
            splits.add(Split.whole(size).startingAt(firstRow));
        }
        long most = Math.max(
                Limits.LINES_ABOVE_HEADER, (dialect.isDelimited() ? MOST_CELLS : MOST_TYPED_CELLS) / names.size());
        List<List<String>> rows = new ArrayList<>();
        boolean whole = splits.size() == 1 && file.stored().isPresent();
        for (Split split : splits) {
            try (RowReader reader = file.open(split)) {
                Cells row = new Cells();
                for (long read = 0; read < most && reader.next(row); read++) {
                    if ((row.count() >= names.size() || !dialect.isDelimited())
                            && row.isBlankFrom(names.size())
                            && !row.isBlankFrom(0)) {
                        rows.add(new Cells()
                                .extending(row, names.size(), List.of())
                                .texts());
                    }
                    whole &= read + 1 < most;
                }
            } catch (UnreadableFile leftToTheRun) {
                whole = false;
            } catch (IOException e) {
                throw file.failure(e);
            }
        }
        // Notes below the table.
        while (rows.size() > 1
                && names.size() > 1
                && rows.get(rows.size() - 1).stream().skip(1).allMatch(String::isEmpty)
                && rows.get(rows.size() - 1).get(0).matches("(?s).*\\p{L}{3}.*")) {
            rows.remove(rows.size() - 1);
        }
        rows.subList(startOfTotals(rows), rows.size()).clear();
        return new FileSample(new Header(names, dialect.serialEpoch()), rows, whole);
    }

    /** Where the first column has dates, and then a total and other figures about the whole table. */
    private static int startOfTotals(List<List<String>> rows) {
        int start = rows.size();
        while (start > 0 && !rows.get(start - 1).get(0).matches("(?s)\\d.*")) {
            start--;
        }
        return start > 0
                        && start < rows.size()
                        && AggregateNames.isTotal(rows.get(start).get(0))
                        && DateText.parse(rows.get(start - 1).get(0), 0).isReadable()
                ? start
                : rows.size();
    }

    FileSample keeping(List<TableOptions.Condition> conditions) {
        List<RowFilter> filters = RowFilter.of(conditions, header, false);
        return filters.isEmpty()
                ? this
                : new FileSample(
                        header,
                        rows.stream()
                                .filter(row ->
                                        filters.stream().allMatch(filter -> filter.keeps(row.get(filter.column()))))
                                .toList(),
                        whole);
    }

    /** The first few cells that differ and are not empty. */
    public List<String> examples(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(3)
                .toList();
    }

    ColumnSample column(int index) {
        return new ColumnSample(header.names().get(index), index, this);
    }
}
