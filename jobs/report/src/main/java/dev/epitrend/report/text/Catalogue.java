package dev.epitrend.report.text;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import dev.epitrend.platform.resource.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every sentence and label that a reader sees, in ICU's MessageFormat, for one language. */
public final class Catalogue {
    private final ULocale locale;
    private final Map<String, String> patterns;
    private final Map<String, MessageFormat> parsed = new HashMap<>();

    public Catalogue(ULocale locale, Map<String, String> patterns) {
        this.locale = locale;
        this.patterns = patterns;
    }

    public static Catalogue english() {
        Properties file = new Properties();
        try {
            file.load(new StringReader(Resources.beside(Catalogue.class, "messages_en.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Catalogue(
                ULocale.UK,
                file.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, file::getProperty)));
    }

    public ULocale locale() {
        return locale;
    }

    /** By key. */
    public Map<String, String> patterns() {
        return patterns;
    }

    public boolean has(String key) {
        return patterns.containsKey(key);
    }

    /** The arguments' names and values come in turn. A value is never read as a pattern, so users' text stays text. */
    public synchronized String say(String key, Object... arguments) {
        Map<String, Object> named = new HashMap<>();
        for (int at = 0; at < arguments.length; at += 2) {
            named.put(
                    (String) arguments[at],
                    arguments[at + 1] instanceof Enum<?> choice
                            ? choice.name().toLowerCase(Locale.ROOT)
                            : arguments[at + 1] instanceof Boolean yes ? yes.toString() : arguments[at + 1]);
        }
        return parsed.computeIfAbsent(key, unseen -> new MessageFormat(requireNonNull(patterns.get(key), key), locale))
                .format(named);
    }

    /** "A, B and C". Names that hold commas themselves are parted by semicolons. */
    public String list(List<String> names) {
        if (names.size() < 2) {
            return String.join("", names);
        }
        boolean plain = names.size() == 2 || names.stream().noneMatch(name -> name.contains(", "));
        return say(
                plain ? "list" : "list.long",
                "others",
                String.join(plain ? ", " : "; ", names.subList(0, names.size() - 1)),
                "last",
                names.get(names.size() - 1));
    }

    /** At most so many of the names, and that there are others, which are not counted. */
    public String someUncounted(List<String> names, int most, long total) {
        return total <= most
                ? list(names)
                : list(Stream.concat(names.stream().limit(most), Stream.of(say("list.others")))
                        .toList());
    }

    /** At most so many of the names, and how many more there are of that total. */
    public String some(List<String> names, int most, long total) {
        List<String> shown = new ArrayList<>(names.subList(0, Math.min(most, names.size())));
        if (total > shown.size()) {
            shown.add(say("list.more", "n", total - shown.size()));
        }
        return list(shown);
    }
}
