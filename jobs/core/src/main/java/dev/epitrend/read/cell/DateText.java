package dev.epitrend.read.cell;

import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parses the ways in which dates are written. A time and its zone are ignored: the date is the one written. */
public final class DateText {
    private static final Pattern WEEK = Pattern.compile("(\\d{4})[-_ /]?(?:k?w|week) ?(\\d{1,2})");
    /** DHIS2's, as in 2024SunW1. */
    private static final Pattern WEEK_FROM_WEEKDAY = Pattern.compile("(\\d{4})(wed|thu|fri|sat|sun)w(\\d{1,2})");

    private static final Pattern UNKNOWN_WEEK = Pattern.compile("(?i)\\d{4}-?w99");
    private static final Pattern YEAR_AND_NUMBER =
            Pattern.compile("(\\d{4})(?:[-_ /]|[-_ /]?(?:k?w|week|s|m|se|ew) ?|(?=\\d\\d))(\\d{1,2})(?:\\.0)?");
    private static final Pattern NUMBER_AND_YEAR = Pattern.compile("(?:k?w|week|s|se)? ?(\\d{1,2})[-_ /.,]+(\\d{4})");
    private static final Pattern MONTH = Pattern.compile("(\\d{4})(?:[-/]|-?m)(\\d{1,2})");
    private static final Pattern NAME_AND_YEAR = Pattern.compile("(\\p{L}{3,})[-/._, ]*(\\d{4})");
    private static final Pattern YEAR_AND_NAME = Pattern.compile("(\\d{4})[-/._ ]*(\\p{L}{3,})");
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.0)?");
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|ces?t)? ?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,4})([-/._ ]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");
    private static final Pattern NAME_BETWEEN =
            Pattern.compile("(\\d{1,4})(?:st|nd|rd|th)?[-/._ ]*(\\p{L}{3,})[-/._, ]*(\\d{1,4})");
    private static final Pattern NAME_FIRST =
            Pattern.compile("(\\p{L}{3,})[-/._ ]*(\\d{1,2})(?:st|nd|rd|th)?[-/._, ]+(\\d{2,4})");
    private static final List<String> MONTHS = List.of(("january february march april may june july august september "
                    + "october november december gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre "
                    + "novembre dicembre januar februar märz april mai juni juli august september oktober november dezember "
                    + "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre "
                    + "janvier février mars avril mai juin juillet août septembre octobre novembre décembre "
                    + "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro "
                    + "januari februari maart april mei juni juli augustus september oktober november december")
            .split(" "));
    private static final int LONGEST = 64;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;

    private record Parsed(String written, int serialEpoch, WeekSystem weeks, WrittenDate date) {}

    /** The latest text of each hash, since many small files have the same dates. A thread that misses an entry parses again. */
    private static final @Nullable Parsed[] RECENT = new Parsed[16_381];

    private DateText() {}

    /** The serial epoch is the day that a spreadsheet's number 0 stands for. */
    public static WrittenDate parse(String written, int serialEpoch) {
        return parse(written, serialEpoch, WeekSystem.ISO);
    }

    public static WrittenDate parse(String written, int serialEpoch, WeekSystem weeks) {
        if (written.length() > LONGEST) {
            return WrittenDate.UNREADABLE;
        }
        int slot = Math.floorMod(written.hashCode(), RECENT.length);
        Parsed recent = RECENT[slot];
        if (recent == null
                || !recent.written().equals(written)
                || recent.serialEpoch() != serialEpoch
                || recent.weeks() != weeks) {
            recent = new Parsed(written, serialEpoch, weeks, parseAnew(written, serialEpoch, weeks));
            RECENT[slot] = recent;
        }
        return recent.date();
    }

    private static WrittenDate parseAnew(String written, int serialEpoch, WeekSystem weeks) {
        String text = written.toLowerCase(Locale.ROOT)
                .replace('\u5e74', '-')
                .replace("\u6708", written.endsWith("\u6708") ? "" : "-")
                .replace("\u65e5", "");
        text = text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
        Matcher parts = NUMBERS.matcher(text);
        if (parts.matches()) {
            return ofNumbers(parts.group(1), parts.group(3), parts.group(4));
        }
        if (parts.usePattern(WEEK).matches()
                || parts.usePattern(WEEK_FROM_WEEKDAY).matches()) {
            return parseWeek(text, weeks);
        }
        if (parts.usePattern(MONTH).matches()
                || parts.usePattern(NAME_AND_YEAR).matches()
                || parts.usePattern(YEAR_AND_NAME).matches()) {
            return parseMonth(text);
        }
        if (parts.usePattern(SERIAL).matches()) {
            return WrittenDate.definite(serialEpoch + number(parts.group(1)));
        }
        if (parts.usePattern(COMPACT).matches()) {
            return definite(parts.group(1), number(parts.group(2)), parts.group(3));
        }
        return withMonthName(WEEKDAY.matcher(text).replaceFirst(""));
    }

    /** For a column that is known to hold weeks, where 2020-01 is the first week and not January. */
    public static WrittenDate parseWeek(String written, WeekSystem weeks) {
        Matcher parts = YEAR_AND_NUMBER.matcher(written.toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            return WrittenDate.of(weeks.lastDay(number(parts.group(1)), number(parts.group(2))), Period.Unit.WEEK);
        }
        if (parts.usePattern(WEEK_FROM_WEEKDAY).matches()) {
            String name = parts.group(2).toUpperCase(Locale.ROOT);
            DayOfWeek first = Arrays.stream(DayOfWeek.values())
                    .filter(day -> day.name().startsWith(name))
                    .findFirst()
                    .orElseThrow();
            return WrittenDate.of(
                    WeekSystem.lastDay(number(parts.group(1)), number(parts.group(3)), first), Period.Unit.WEEK);
        }
        return written.length() <= LONGEST && parts.usePattern(NUMBER_AND_YEAR).matches()
                ? parseWeek(parts.group(2) + "-" + parts.group(1), weeks)
                : WrittenDate.UNREADABLE;
    }

    /** The year of a week that has this number, whether or not the year has such a week; 0 for any other text. */
    static int yearOfWeek(String written, int number) {
        Matcher parts = YEAR_AND_NUMBER.matcher(written.toLowerCase(Locale.ROOT));
        return parts.matches() && number(parts.group(2)) == number ? number(parts.group(1)) : 0;
    }

    /** Statistical offices write week 99 for cases whose week they do not know. */
    public static boolean isUnknownWeek(String written) {
        return UNKNOWN_WEEK.matcher(written).matches();
    }

    /** For a column that is known to hold months. */
    public static WrittenDate parseMonth(String written) {
        Matcher parts = YEAR_AND_NUMBER.matcher(written.length() > LONGEST ? "" : written.toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            return firstOfMonth(parts.group(1), number(parts.group(2)));
        }
        if (parts.usePattern(NUMBER_AND_YEAR).matches()) {
            return firstOfMonth(parts.group(2), number(parts.group(1)));
        }
        if (parts.usePattern(NAME_AND_YEAR).matches()) {
            return firstOfMonth(parts.group(2), month(parts.group(1)));
        }
        return parts.usePattern(YEAR_AND_NAME).matches()
                ? firstOfMonth(parts.group(1), month(parts.group(2)))
                : WrittenDate.UNREADABLE;
    }

    private static WrittenDate firstOfMonth(String year, int month) {
        return WrittenDate.of(WrittenDate.day(number(year), month, 1), Period.Unit.MONTH);
    }

    private static WrittenDate ofNumbers(String first, String second, String third) {
        if (first.length() > 2) {
            return definite(first, number(second), third);
        }
        return new WrittenDate(
                WrittenDate.day(year(third), number(second), number(first)),
                WrittenDate.day(year(third), number(first), number(second)),
                WrittenDate.day(year(first), number(second), number(third)),
                Period.Unit.DAY);
    }

    private static WrittenDate withMonthName(String text) {
        Matcher parts = NAME_FIRST.matcher(text);
        if (parts.matches()) {
            return definite(parts.group(3), month(parts.group(1)), parts.group(2));
        }
        if (!parts.usePattern(NAME_BETWEEN).matches()) {
            return WrittenDate.UNREADABLE;
        }
        boolean yearFirst = parts.group(1).length() > 2;
        return definite(parts.group(yearFirst ? 1 : 3), month(parts.group(2)), parts.group(yearFirst ? 3 : 1));
    }

    private static WrittenDate definite(String year, int month, String dayOfMonth) {
        return WrittenDate.definite(WrittenDate.day(year(year), month, number(dayOfMonth)));
    }

    /** The number of a week or a month that is written without its year; 0 if it is none. */
    public static int numberInYear(String written, boolean weekly) {
        WrittenDate date = weekly
                ? parseWeek("2020-" + written.replaceFirst("^\\p{L}+[ ._]*", ""), WeekSystem.ISO)
                : parseMonth("2020-" + written.replaceFirst("[.\u6708]$", ""));
        return !date.isReadable()
                ? 0
                : weekly
                        ? (date.dayFirst() - WeekSystem.ISO.lastDay(2020, 1)) / Days.WEEK + 1
                        : Days.date(date.dayFirst()).getMonthValue();
    }

    private static int month(String name) {
        return IntStream.range(0, MONTHS.size())
                .filter(i -> MONTHS.get(i).startsWith(name))
                .map(i -> i % 12 + 1)
                .findFirst()
                .orElse(0);
    }

    static int year(String digits) {
        int year = number(digits);
        return digits.length() != 2 ? year : year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }

    private static int number(String digits) {
        return Integer.parseInt(digits);
    }
}
