package dev.epitrend.option;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Wording;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A setting that users give by name, on the command line, in a file of options or to the library.
 *
 * @param name without the dashes
 * @param label what stands for its value in the help
 * @param usual the default as it would be typed; empty if there is none
 * @param parser it throws an {@link IllegalArgumentException} that says what it expected
 */
public record Option<T>(
        String name,
        String label,
        String help,
        Form form,
        String usual,
        Set<Trait> traits,
        Function<String, T> parser) {
    /** The most rows that a ranking may keep, since it is held on the driver. */
    public static final int MOST_RANKS = 10_000;

    public enum Form {
        FLAG,
        SINGLE,
        REPEATABLE
    }

    public enum Trait {
        /** Tables that were made with different values rest on different series, and so cannot be shown together. */
        CHANGES_SERIES,
        /** The command line must give it. */
        REQUIRED,
        /** Its first letter is a short form of it. */
        ABBREVIATED,
        /** Only the chart uses it, so no help shows it. */
        HIDDEN,
        /** Its value names a file, which a run on a cluster needs a copy of. */
        NAMES_FILE,
        /** One value may list several, between commas. */
        LISTS,
        /** Any value may be a password, so no record holds it. */
        SECRET
    }

    /** An option that leaves the series as they are. */
    public static <T> Option<T> of(String name, String label, Function<String, T> parser, String help) {
        return new Option<>(name, label, help, Form.SINGLE, "", Set.of(), parser);
    }

    public static Option<String> text(String name, String label, String help) {
        return of(name, label, text -> text, help);
    }

    public static Option<Boolean> flag(String name, String help) {
        return new Option<>(name, "", help, Form.FLAG, "false", Set.of(), Parsers::flag);
    }

    /** An option that changes what is read. */
    public static <T> Option<T> reading(String name, String label, Function<String, T> parser, String help) {
        return of(name, label, parser, help).with(Trait.CHANGES_SERIES);
    }

    public static Option<Boolean> readingFlag(String name, String help) {
        return flag(name, help).with(Trait.CHANGES_SERIES);
    }

    /** Each once, in their order. Fails if two were declared under one name. */
    @SafeVarargs
    public static List<Option<?>> join(List<Option<?>>... groups) {
        Map<String, Option<?>> all = new LinkedHashMap<>();
        for (List<Option<?>> group : groups) {
            for (Option<?> option : group) {
                // The parsers, since a record's own equals takes long to start.
                if (all.computeIfAbsent(option.name, first -> option).parser != option.parser) {
                    throw new IllegalStateException(option + " is declared twice");
                }
            }
        }
        return List.copyOf(all.values());
    }

    public Option<T> byDefault(String value) {
        return new Option<>(name, label, help, form, value, traits, parser);
    }

    public Option<T> repeatable() {
        return new Option<>(name, label, help + " Repeatable.", Form.REPEATABLE, usual, traits, parser);
    }

    public Option<T> with(Trait trait) {
        Set<Trait> more = new HashSet<>(traits);
        more.add(trait);
        return new Option<>(name, label, help, form, usual, more, parser);
    }

    /** Whether each value is a name, an equals sign and a text. */
    public boolean takesPairs() {
        return label.contains("=");
    }

    /** The words that it takes; none if it takes any. */
    public List<String> choices() {
        return parser instanceof Parsers.Choice<T> choice ? choice.words() : List.of();
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    T parse(String text) {
        try {
            return parser.apply(text);
        } catch (Parsers.OutOfRange e) {
            throw Failure.usage(this + " " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw Failure.usage(
                    "Invalid value for option '" + this + "': " + e.getMessage() + ", found " + Wording.quote(text));
        }
    }

    @Override
    public String toString() {
        return "--" + name;
    }
}
