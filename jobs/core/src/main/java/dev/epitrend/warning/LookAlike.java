package dev.epitrend.warning;

import dev.epitrend.platform.text.Names;
import dev.epitrend.platform.text.Shell;
import dev.epitrend.platform.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two names that differ only in case, accents, width, spaces or punctuation, and so are probably one. */
public record LookAlike(String first, String second) {
    public static List<LookAlike> among(Collection<String> names) {
        Map<String, String> firstSpellings = new HashMap<>();
        List<LookAlike> pairs = new ArrayList<>();
        for (String name : names) {
            String first = firstSpellings.putIfAbsent(looksOf(name), name);
            if (first != null) {
                pairs.add(new LookAlike(first, name));
            }
        }
        return pairs;
    }

    /** The same for two names that look alike. */
    public static String looksOf(String name) {
        // Punctuation between digits is meant: 1-14 is not 11-4. So is a sign that stands alone.
        String numbers = name.chars().anyMatch(Character::isDigit)
                ? name.replaceAll("\\D+", " ").strip()
                : "";
        String folded = Names.folded(name);
        return folded.isEmpty() ? name : folded + numbers;
    }

    /** Says nothing if there are none. */
    public static void warn(String source, List<LookAlike> pairs, Messages messages) {
        if (!pairs.isEmpty()) {
            messages.warn(new NameWarning.LookAlikes(
                    source,
                    pairs.stream().map(LookAlike::toString).toList(),
                    pairs.get(0).option()));
        }
    }

    public String option() {
        return "--rename " + Shell.word(second + "=" + first);
    }

    @Override
    public String toString() {
        return Wording.quote(first) + " and " + Wording.quote(second);
    }
}
