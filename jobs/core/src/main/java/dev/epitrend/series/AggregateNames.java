package dev.epitrend.series;

import dev.epitrend.platform.resource.Resources;
import dev.epitrend.platform.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Knows sums by their names, from {@code aggregates.txt}. Case, accents, spaces and punctuation do not count. */
public final class AggregateNames {
    private static final int LONGEST = 80;
    private static final List<String> LINES =
            Resources.beside(AggregateNames.class, "aggregates.txt").lines().toList();
    private static final Set<String> TOTALS = folded("total:");
    private static final Set<String> GROUPS = folded("group:");
    private static final Set<String> WHOLES = folded("whole:");
    private static final Set<String> REGIONS = folded("region:");
    private static final List<String> BEGINNINGS = names("begins:");
    private static final List<String> ENDINGS = names("ends:");

    /** What a location's name says that it is. */
    enum Claim {
        NONE,
        /** A sum of some places, in words that no place is called by. */
        SUM,
        /** The sum of all places. A village may have the same name. */
        WHOLE,
        /** A sum of countries. Here too. */
        REGION
    }

    private AggregateNames() {}

    private static List<String> names(String heading) {
        List<String> names = new ArrayList<>();
        for (String line : LINES) {
            if (line.startsWith(heading)) {
                Collections.addAll(
                        names,
                        line.substring(heading.length())
                                .strip()
                                .toLowerCase(Locale.ROOT)
                                .split(", ", -1));
            }
        }
        return names;
    }

    private static Set<String> folded(String heading) {
        Set<String> names = new HashSet<>();
        for (String name : names(heading)) {
            names.add(Names.folded(name));
        }
        return names;
    }

    /** "Total", "All" and their translations. */
    public static boolean isTotal(String name) {
        return name.length() <= LONGEST && TOTALS.contains(Names.folded(name));
    }

    /** For a cell of any column: a total, or a group that holds all others, such as "all ages" or "World". */
    public static boolean coversOthers(String cell) {
        return cell.length() <= LONGEST
                && (GROUPS.contains(Names.folded(cell))
                        || isTotal(cell)
                        || Names.folded(cell).equals("world"));
    }

    /** Whether a location's name says that it is the sum of all others. */
    public static boolean isWhole(String location) {
        return claimOf(location) == Claim.WHOLE;
    }

    /** Whether a location's name says that it is a sum, whatever its counts say. */
    public static boolean isNamedLikeSum(String location) {
        return claimOf(location) != Claim.NONE;
    }

    static Claim claimOf(String location) {
        String folded = Names.folded(location);
        if (TOTALS.contains(folded) || WHOLES.contains(folded)) {
            return Claim.WHOLE;
        }
        if (REGIONS.contains(folded)) {
            return Claim.REGION;
        }
        // Whole words only: Cameroun ends in the letters of "(UN)".
        String name = location.toLowerCase(Locale.ROOT).replace('_', ' ').replace('-', ' ');
        for (String beginning : BEGINNINGS) {
            if (name.startsWith(beginning) && !isLetterAt(name, beginning.length())) {
                return Claim.SUM;
            }
        }
        for (String ending : ENDINGS) {
            if (name.endsWith(ending)
                    && (ending.startsWith("(") || !isLetterAt(name, name.length() - ending.length() - 1))) {
                return Claim.SUM;
            }
        }
        return Claim.NONE;
    }

    private static boolean isLetterAt(String name, int index) {
        return index >= 0 && index < name.length() && Character.isLetter(name.charAt(index));
    }
}
