package dev.epitrend.store;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Days;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.table.Column;
import dev.epitrend.table.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;

/** A row that was read back. Its cells have been checked against their columns' types. */
public final class StoredRow {
    private final Table table;
    private final List<String> cells;

    /** Each cell's number, or for a date its day. Parsing is most of the cost of a large report, so it is done once. */
    private final double[] numbers;

    /** The width is that of the stored copy, which lacks the columns that were added after it was written. */
    StoredRow(Table table, List<String> cells, int width) {
        if (cells.size() < width) {
            throw new IllegalArgumentException("it has only " + Wording.count(cells.size(), "cell"));
        }
        this.table = table;
        this.cells = cells.subList(0, width);
        this.numbers = new double[table.columns().size()];
        Arrays.setAll(
                numbers,
                i -> i < width ? parse(cells.get(i), table.columns().get(i).type()) : Double.NaN);
    }

    private static double parse(String cell, Column.Type type) {
        if (cell.isEmpty() && type != Column.Type.DATE) {
            return Double.NaN;
        }
        return switch (type) {
            case TEXT -> Double.NaN;
            case BOOLEAN -> parseFlag(cell) ? 1 : 0;
            case DATE -> Days.of(parseDate(cell));
            case INTEGER -> (double) Long.parseLong(cell);
            case DECIMAL -> Double.parseDouble(cell);
        };
    }

    /** Java's general parser takes ten times as long, so it gets only what is unusual. */
    private static LocalDate parseDate(String cell) {
        return cell.length() == 10 && cell.charAt(4) == '-' && cell.charAt(7) == '-'
                ? LocalDate.of(
                        Integer.parseUnsignedInt(cell, 0, 4, 10),
                        Integer.parseUnsignedInt(cell, 5, 7, 10),
                        Integer.parseUnsignedInt(cell, 8, 10, 10))
                : LocalDate.parse(cell);
    }

    private static boolean parseFlag(String cell) {
        if (!cell.equals("true") && !cell.equals("false")) {
            throw new IllegalArgumentException(Wording.quote(cell) + " is neither true nor false");
        }
        return cell.equals("true");
    }

    /** The day of the table's time column. A month stands on its first day. */
    public LocalDate date() {
        Column time = table.time().orElseThrow();
        return time.type() == Column.Type.DATE
                ? Days.date(day(time.name()))
                : YearMonth.parse(text(time.name())).atDay(1);
    }

    public List<String> columns() {
        return table.header();
    }

    /** Any cell as text, which is the same from either format; empty where it has no value. */
    public String text(String column) {
        int index = table.indexOf(column);
        String cell = index < cells.size() ? cells.get(index) : "";
        return cell.isEmpty()
                ? cell
                : switch (table.columns().get(index).type()) {
                    case TEXT, BOOLEAN, DATE -> cell;
                    case INTEGER -> Long.toString(Long.parseLong(cell));
                    case DECIMAL -> CsvSink.plain(numbers[index]);
                };
    }

    /** For a table of series. */
    public SeriesKey key() {
        return new SeriesKey(text("location"), text("province"), text("stratum"));
    }

    public boolean flag(String column) {
        return number(column) == 1;
    }

    public int day(String column) {
        return (int) number(column);
    }

    /** NaN where the cell has no value. */
    public double number(String column) {
        return numbers[table.indexOf(column)];
    }
}
