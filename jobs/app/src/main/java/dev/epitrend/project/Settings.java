package dev.epitrend.project;

import dev.epitrend.database.DatabaseInput;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.Failure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The jobs and options at the top of a project, or those of one of its measures.
 *
 * @param places where they stand, for messages: by the option's name, and under the empty name for the whole
 */
public record Settings(List<String> jobs, Arguments options, Map<String, String> places) {
    public static final String JOBS = "jobs";
    public static final Settings NONE = of(List.of(), Arguments.NONE);
    private static final Pattern OPTION = Pattern.compile("--([a-z-]+)");

    /** For those that stand in no file. */
    public static Settings of(List<String> jobs, Arguments options) {
        return new Settings(jobs, options, Map.of());
    }

    public boolean sets(Option<?> option) {
        return options.given().containsKey(option.name());
    }

    /** These, and the base's for each key that these do not set. */
    public Settings over(Settings base) {
        Map<String, List<String>> given = new LinkedHashMap<>(base.options.given());
        given.putAll(options.given());
        given.values().removeIf(List::isEmpty);
        Map<String, String> where = new HashMap<>(base.places);
        where.keySet().removeAll(options.given().keySet());
        where.putAll(places);
        return new Settings(jobs.isEmpty() ? base.jobs : jobs, new Arguments(given), where);
    }

    public Settings without(Option<?> option) {
        return new Settings(jobs, options.without(List.of(option)), places);
    }

    /** With other values for the options that name a file or a folder. */
    Settings withPaths(List<Option<?>> naming, UnaryOperator<String> other) {
        Map<String, List<String>> given = new LinkedHashMap<>(options.given());
        naming.forEach(option -> given.computeIfPresent(
                option.name(),
                (name, paths) -> paths.stream()
                        .flatMap(text ->
                                option.is(Option.Trait.LISTS) ? Stream.of(text.split(",", -1)) : Stream.of(text))
                        .map(path -> path.isEmpty() || DatabaseInput.isOne(path) ? path : other.apply(path))
                        .toList()));
        return new Settings(jobs, new Arguments(given), places);
    }

    /** A failure is told with the line of the option that it speaks of. */
    <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            String place = OPTION.matcher(failure.getMessage())
                    .results()
                    .map(option -> places.get(option.group(1)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(places.get(""));
            throw place == null ? failure : failure.withMessage(place + ": " + failure.getMessage());
        }
    }
}
