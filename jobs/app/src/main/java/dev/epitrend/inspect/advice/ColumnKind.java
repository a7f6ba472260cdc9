package dev.epitrend.inspect.advice;

import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.NumberReader;
import dev.epitrend.read.cell.Season;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.read.input.Recogniser;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.series.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column seems to hold, judged by itself. */
enum ColumnKind {
    EMPTY("empty"),
    ROW_NUMBER("row number"),
    DATE("date"),
    YEAR_WEEK("year and week"),
    YEAR_MONTH("year and month"),
    YEAR("year"),
    SEASON("season"),
    WEEK("week number"),
    MONTH("month"),
    DAY("day of the month"),
    COORDINATE("coordinate"),
    CODE("code"),
    POPULATION("population"),
    PLACE("place"),
    GROUP("group"),
    TEXT("text"),
    NUMBER("number");

    private static final int TELLING_RUN = 20;

    private final String phrase;

    ColumnKind(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    static ColumnKind of(ColumnSample column) {
        if (column.judged().isEmpty()) {
            return EMPTY;
        }
        boolean numeric = column.mostly(cell -> !Double.isNaN(NumberReader.guess(cell, false)));
        boolean measures = Stream.of(
                        HeaderWords.CASES,
                        HeaderWords.DEATHS,
                        HeaderWords.RATE,
                        HeaderWords.NEW,
                        HeaderWords.CUMULATIVE,
                        HeaderWords.TOTAL)
                .anyMatch(column::says);
        boolean numbered = HeaderWords.only(column.name, HeaderWords.WEEK, HeaderWords.MONTH, HeaderWords.ROW_NUMBER)
                && !column.says(HeaderWords.NEW);
        return time(column, numeric, measures && !numbered)
                .orElseGet(() -> numeric ? numeric(column, measures) : text(column));
    }

    private static Optional<ColumnKind> time(ColumnSample column, boolean numeric, boolean measures) {
        if (numeric && measures) {
            return Optional.empty();
        }
        boolean weekly = column.says(HeaderWords.WEEK);
        boolean monthly = column.says(HeaderWords.MONTH);
        Predicate<String> isWeek = cell -> Arrays.stream(WeekSystem.values())
                .anyMatch(system -> DateText.parseWeek(cell, system).isReadable());
        ColumnKind nature = null;
        if (column.mostly(cell -> cell.matches(
                        "(19[5-9]|20[0-4])\\d(\\.0|\u5e74)?" + (column.says(HeaderWords.YEAR) ? "|19\\d\\d" : "")))
                && (column.says(HeaderWords.YEAR) || 2 * column.distinct.size() <= column.cells.length)) {
            nature = YEAR;
        } else if (column.judged().stream().allMatch(cell -> Season.firstYear(cell) > 0)
                && !monthly
                && !weekly
                && !column.says(HeaderWords.GROUP)
                && !column.says(HeaderWords.DATE)) {
            nature = SEASON;
        } else if (weekly && column.mostly(cell -> cell.matches("(?i)(k?w)? ?([0-4]?\\d|5[0-3])(\\.0)?"))) {
            nature = WEEK;
        } else if (monthly && column.mostly(cell -> DateText.numberInYear(cell, false) > 0)) {
            nature = MONTH;
        } else if (HeaderWords.only(column.name, HeaderWords.DAY) && column.mostly(cell -> cell.matches("[0-3]?\\d"))) {
            nature = DAY;
        } else if (numeric && column.mostly(cell -> cell.matches("(19|20)\\d{4}")) && (weekly || monthly)) {
            nature = weekly ? YEAR_WEEK : YEAR_MONTH;
        } else if (!numeric
                && column.mostly(isWeek)
                && !column.judged().stream()
                        .allMatch(cell -> column.date(cell).isReadable()
                                && (!weekly || column.date(cell).unit() != Period.Unit.MONTH))) {
            // 03/2026 could be either, so it takes a number above 12 or a header to tell.
            boolean months = column.mostly(cell -> DateText.parseMonth(cell).isReadable());
            nature = weekly || !months ? YEAR_WEEK : monthly ? YEAR_MONTH : null;
        } else if ((!numeric
                        || weekly
                        || monthly
                        || column.says(HeaderWords.DATE)
                        || column.mostly(cell -> cell.matches("20\\d{6}")))
                && column.mostly(cell -> column.date(cell).isReadable())) {
            nature = DATE;
        }
        return Optional.ofNullable(nature);
    }

    private static ColumnKind numeric(ColumnSample column, boolean measures) {
        List<String> first = IntStream.range(0, Math.min(column.cells.length, 10 * TELLING_RUN))
                .mapToObj(row -> column.distinct.get(column.cells[row]))
                .toList();
        boolean countsUp =
                IntStream.range(1, first.size()).allMatch(row -> column.number(row) == column.number(row - 1) + 1);
        if ((Recogniser.numbersRows(column.name, first) && (countsUp || !measures))
                || (countsUp && first.size() >= TELLING_RUN && !column.says(HeaderWords.GROUP))) {
            return ROW_NUMBER;
        }
        if (column.says(HeaderWords.COORDINATE) && !measures) {
            return COORDINATE;
        }
        if (column.says(HeaderWords.CODE)
                || (column.says(HeaderWords.PLACE) && !measures)
                || column.judged().stream().anyMatch(cell -> cell.matches("0\\d+"))) {
            return column.says(HeaderWords.GROUP) ? GROUP : CODE;
        }
        if (column.says(HeaderWords.POPULATION)
                && !column.says(HeaderWords.RATE)
                && !column.says(HeaderWords.CASES)
                && !column.hasFractions()) {
            return POPULATION;
        }
        return HeaderWords.only(column.name, HeaderWords.GROUP, HeaderWords.YEAR, HeaderWords.FILLER)
                        && !measures
                        && !column.name.matches(".*\\d.*")
                ? GROUP
                : NUMBER;
    }

    private static ColumnKind text(ColumnSample column) {
        if (column.says(HeaderWords.CODE)) {
            return CODE;
        }
        if (column.says(HeaderWords.GROUP) || column.says(HeaderWords.MEASURE)) {
            return GROUP;
        }
        return column.says(HeaderWords.PLACE)
                        && !column.name.toLowerCase(Locale.ROOT).matches(".*(typ|level|tipo).*")
                ? PLACE
                : TEXT;
    }
}
