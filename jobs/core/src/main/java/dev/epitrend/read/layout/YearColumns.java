package dev.epitrend.read.layout;

import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.Season;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.series.Period;
import dev.epitrend.tabular.Header;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a header that name weeks, months or days without their year. */
public final class YearColumns {
    private static final Pattern WEEK =
            Pattern.compile("(?i)(x|k?w|wk|week|se?|sem|semana|semaine|settimana|woche)?[ ._]?\\d{1,2}");
    private static final Pattern DAY = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.");
    private static final int LEAST = 2;

    private YearColumns() {}

    /** Bare numbers are weeks unless the user says months. */
    public static Optional<Shape.ColumnPerPart> in(
            Header header, int year, Period.@Nullable Unit given, WeekSystem weeks, @Nullable Season season) {
        for (Period.Unit unit :
                given != null ? List.of(given) : List.of(Period.Unit.WEEK, Period.Unit.MONTH, Period.Unit.DAY)) {
            List<Integer> columns = IntStream.range(0, header.names().size())
                    .filter(column -> number(header.names().get(column), unit) > 0)
                    .boxed()
                    .toList();
            if (columns.size() >= LEAST) {
                return Optional.of(new Shape.ColumnPerPart(
                        columns,
                        columns.stream()
                                .map(column -> number(header.names().get(column), unit))
                                .toList(),
                        unit,
                        year,
                        weeks,
                        season));
            }
        }
        return Optional.empty();
    }

    /** 0 for any other name. A day is 100 times its month and its day. */
    private static int number(String name, Period.Unit unit) {
        Matcher day = DAY.matcher(name);
        return switch (unit) {
            case WEEK -> WEEK.matcher(name).matches() ? DateText.numberInYear(name, true) : 0;
            case MONTH -> DateText.numberInYear(name.substring(name.lastIndexOf(' ') + 1), false);
            case DAY -> day.matches() ? 100 * Integer.parseInt(day.group(2)) + Integer.parseInt(day.group(1)) : 0;
        };
    }
}
