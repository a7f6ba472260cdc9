package dev.epitrend.cli;

import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, with complaints that say what is expected. */
final class Converters {
    private Converters() {}

    static CommandLine register(CommandLine line) {
        for (CommandLine.Model.OptionSpec option : line.getCommandSpec().options()) {
            Class<?> type = option.type();
            if (type.isEnum()) {
                registerEnum(line, type);
            }
        }
        return line.registerConverter(LocalDate.class, Converters::date);
    }

    private static <T> void registerEnum(CommandLine line, Class<T> type) {
        line.registerConverter(type, text -> constant(type, text));
    }

    static <T> T constant(Class<T> type, String text) {
        List<String> words = Arrays.stream(type.getEnumConstants())
                .map(constant -> Wording.word((Enum<?>) constant))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new TypeConversionException(
                    "expected " + String.join(" or ", words) + ", found " + Wording.quote(text));
        }
        return type.getEnumConstants()[index];
    }

    private static LocalDate date(String text) {
        try {
            if (text.length() == "2020-03-31".length()) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            // Reported below, with the other way of being wrong.
        }
        throw new TypeConversionException("expected a date such as 2020-03-31, found " + Wording.quote(text));
    }

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw Failure.usage(
                    option + " must be from " + least + " to " + Wording.number(most) + ", and is " + value);
        }
        return value;
    }

    /** Splits KEY=VALUE at its first equals sign. */
    static Map.Entry<String, String> pair(String option, String form, String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw Failure.usage(option + " takes " + form + ", and " + Wording.quote(text) + " is not of that form");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }
}
