package dev.epitrend.read.layout;

import dev.epitrend.read.cell.DateColumn;
import dev.epitrend.read.cell.Season;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.read.cell.WrittenDate;
import dev.epitrend.series.Period;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a row's times and values are. */
public sealed interface Shape extends Serializable {
    /** A series for each of a row's key. Its value is the sum of its columns, or 1 for each row if it has none. */
    record Value(String name, List<Integer> columns) implements Serializable {}

    List<Value> values();

    default List<Integer> valueColumns() {
        return values().stream().flatMap(value -> value.columns().stream()).toList();
    }

    default boolean hasValuesIn(int column) {
        return values().stream().anyMatch(value -> value.columns().contains(column));
    }

    default List<Integer> undated() {
        return List.of();
    }

    /** None where the dates are in the header, or there are none. */
    default List<Integer> timeColumns() {
        return List.of();
    }

    /**
     * A row for each period or case.
     *
     * @param byLocation whether the values' names are locations, where otherwise they are strata
     */
    record RowPerDate(DateColumn date, List<Value> values, boolean byLocation) implements Shape {
        static RowPerDate of(DateColumn date, String name, List<Integer> columns) {
            return new RowPerDate(date, List.of(new Value(name, columns)), false);
        }

        @Override
        public List<Integer> timeColumns() {
            return date.columns();
        }
    }

    /**
     * A column for each period.
     *
     * @param undated the columns of the cases whose week is not known
     */
    record ColumnPerDate(List<Integer> columns, List<Integer> days, Period.Unit unit, List<Integer> undated)
            implements Shape {
        @Override
        public List<Value> values() {
            return List.of(new Value("", columns));
        }

        @Override
        public boolean hasValuesIn(int column) {
            return Collections.binarySearch(columns, column) >= 0;
        }
    }

    /**
     * A row for each year or season, and a column for each of its weeks, months or days.
     *
     * @param numbers of the weeks or months; a day is 100 times its month and its day
     */
    record ColumnPerPart(
            List<Integer> columns,
            List<Integer> numbers,
            Period.Unit unit,
            int year,
            WeekSystem weeks,
            @Nullable Season season)
            implements Shape {
        @Override
        public List<Value> values() {
            return List.of(new Value("", columns));
        }

        @Override
        public List<Integer> timeColumns() {
            return List.of(year);
        }

        /** The day of each column; {@link WrittenDate#NONE} where that year has no such period. */
        public int[] days(String cell) {
            return numbers.stream()
                    .mapToInt(number -> {
                        int inYear = season != null
                                ? season.yearOf(
                                        cell, unit == Period.Unit.DAY ? number / 100 : number, unit == Period.Unit.WEEK)
                                : cell.matches("\\d{4}(\\.0|\\D*)") ? Integer.parseInt(cell.substring(0, 4)) : 0;
                        return switch (unit) {
                            case WEEK -> weeks.lastDay(inYear, number);
                            case MONTH -> WrittenDate.day(inYear, number, 1);
                            case DAY -> WrittenDate.day(inYear, number / 100, number % 100);
                        };
                    })
                    .toArray();
        }
    }

    /** No dates and no values: the keys are all there is. */
    record Listing() implements Shape {
        @Override
        public List<Value> values() {
            return List.of(new Value("", List.of()));
        }
    }
}
