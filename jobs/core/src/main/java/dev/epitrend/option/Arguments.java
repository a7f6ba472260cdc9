package dev.epitrend.option;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.failure.Secrets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that were given, as text.
 *
 * @param given by the option's name. Of an option that is not repeatable, the last value holds
 */
public record Arguments(Map<String, List<String>> given) {
    public static final Arguments NONE = new Arguments(Map.of());

    /** From words such as {@code --by age --sum --where=sex=f}. */
    public static Arguments parse(List<String> words, List<Option<?>> known) {
        Arguments arguments = NONE;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String[] parts = rest.next().split("=", 2);
            Option<?> option = named(parts[0].replaceFirst("^--", ""), known);
            if (parts.length == 1 && option.form() != Option.Form.FLAG && !rest.hasNext()) {
                throw Failure.usage("Missing required parameter for option '" + option + "' (" + option.label() + ")");
            }
            arguments = arguments.with(
                    option, parts.length > 1 ? parts[1] : option.form() == Option.Form.FLAG ? "true" : rest.next());
        }
        return arguments;
    }

    public static Option<?> named(String name, List<Option<?>> known) {
        for (Option<?> option : known) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        String similar = known.stream()
                .filter(option -> name.length() > 1 && option.name().startsWith(name.substring(0, 2)))
                .map(Option::toString)
                .limit(3)
                .collect(Collectors.joining(" or "));
        throw Failure.usage(
                "Unknown option: '--" + name + "'" + (similar.isEmpty() ? "" : "\nDid you mean " + similar + "?"));
    }

    /** These, and then one more. */
    public Arguments with(Option<?> option, String value) {
        return then(new Arguments(Map.of(option.name(), List.of(value))));
    }

    public <T> List<T> all(Option<T> option) {
        List<T> values = new ArrayList<>();
        for (String text : given.getOrDefault(option.name(), List.of())) {
            values.add(option.parse(text));
        }
        return List.copyOf(values);
    }

    /** Null if it was not given. */
    public <T> @Nullable T find(Option<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** For an option that has a default, or is required. */
    public <T> T get(Option<T> option) {
        T value = find(option);
        return value != null ? value : option.parse(option.usual());
    }

    /** Of an option whose values are names with values. The last of each name holds. */
    public Map<String, String> settings(Option<Map.Entry<String, String>> option) {
        Map<String, String> settings = new LinkedHashMap<>();
        all(option).forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
        return settings;
    }

    /** Of an option that may list several values between commas. */
    public List<String> listed(Option<String> option) {
        return all(option).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .toList();
    }

    /** These options as a run's record has them: with their defaults, and without secrets. */
    public Map<String, String> recorded(List<Option<?>> options) {
        Map<String, String> recorded = new LinkedHashMap<>();
        for (Option<?> option : options) {
            List<String> values = given.getOrDefault(option.name(), List.of(option.usual()));
            String text = values.stream()
                    .skip(option.form() == Option.Form.REPEATABLE ? 0 : values.size() - 1)
                    .map(Secrets::hideInValue)
                    .collect(Collectors.joining(" "));
            if (!text.isEmpty() && !option.is(Option.Trait.SECRET)) {
                recorded.put(option.name(), text);
            }
        }
        return recorded;
    }

    /** Those of these options that were given, each value as one word, in the order in which they were given. */
    public List<String> singleWords(List<Option<?>> options) {
        List<String> words = new ArrayList<>();
        given.forEach((name, values) -> options.stream()
                .filter(option -> option.name().equals(name))
                .forEach(option -> values.forEach(value -> words.add(
                        option + (option.form() == Option.Form.FLAG && value.equals("true") ? "" : "=" + value)))));
        return words;
    }

    /** Fails if a value cannot be used, so that it is found out before any input is read. */
    public Arguments checked(List<Option<?>> options) {
        options.forEach(this::all);
        return this;
    }

    /** Those of these options that were given, as they would be typed. */
    public List<String> words(List<Option<?>> options) {
        List<String> words = new ArrayList<>();
        for (Option<?> option : options) {
            for (String value : given.getOrDefault(option.name(), List.of())) {
                boolean flag = option.form() == Option.Form.FLAG;
                words.addAll(
                        flag && value.equals("true")
                                ? List.of(option.toString())
                                : flag || value.startsWith("-") || value.startsWith("@")
                                        ? List.of(option + "=" + value)
                                        : List.of(option.toString(), value));
            }
        }
        return words;
    }

    public Arguments without(List<Option<?>> options) {
        Map<String, List<String>> rest = new LinkedHashMap<>(given);
        options.forEach(option -> rest.remove(option.name()));
        return new Arguments(rest);
    }

    /** These, and then the others. */
    public Arguments then(Arguments others) {
        Map<String, List<String>> all = new LinkedHashMap<>(given);
        others.given.forEach((name, values) -> all.merge(
                name,
                values,
                (earlier, later) ->
                        Stream.concat(earlier.stream(), later.stream()).toList()));
        return new Arguments(all);
    }
}
