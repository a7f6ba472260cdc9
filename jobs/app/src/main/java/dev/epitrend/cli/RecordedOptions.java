package dev.epitrend.cli;

import dev.epitrend.database.DatabaseInput;
import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.platform.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's options as text, defaults included and secrets left out. */
final class RecordedOptions {
    private RecordedOptions() {}

    static Map<String, String> of(CommandSpec command) {
        Map<String, String> options = new LinkedHashMap<>();
        for (OptionSpec option : command.options()) {
            String text = text(option.getValue());
            if (!text.isEmpty() && !option.usageHelp()) {
                options.put(option.longestName().substring("--".length()), Secrets.hideInUrls(text));
            }
        }
        return options;
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Map<?, ?> settings) {
            return settings.entrySet().stream()
                    .map(setting -> setting.getKey() + "="
                            + (Secrets.isSecret(setting.getKey().toString()) ? Secrets.HIDDEN : setting.getValue()))
                    .collect(Collectors.joining(" "));
        }
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(Object::toString)
                    .map(item -> item.startsWith(DatabaseInput.JDBC) ? Secrets.hideInJdbcUrl(item) : item)
                    .collect(Collectors.joining(" "));
        }
        return value instanceof Enum<?> constant ? Wording.word(constant) : Objects.toString(value, "");
    }

    /** Those of the named options that were given, as they were typed. */
    static List<String> typed(CommandSpec command, Set<String> names) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (names.contains(option.longestName())) {
                if (option.arity().max() > 0) {
                    option.originalStringValues().forEach(value -> words.add(option.longestName() + "=" + value));
                } else if (option.<Boolean>getValue()) {
                    words.add(option.longestName());
                }
            }
        }
        return words;
    }
}
