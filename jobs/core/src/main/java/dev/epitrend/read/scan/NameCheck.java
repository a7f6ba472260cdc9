package dev.epitrend.read.scan;

import dev.epitrend.measure.Subject;
import dev.epitrend.platform.text.Names;
import dev.epitrend.platform.text.Shell;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Location;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.NameWarning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds names that differ only in case, accents, width, spaces or punctuation: probably one place, whose counts are now in two series. */
final class NameCheck implements Check<NameCheck> {
    /** The names meet on the driver, which must not grow with the input. */
    static final int MOST_NAMES = 100_000;

    private record Pair(String first, String second) {
        @Override
        public String toString() {
            return Wording.quote(first) + " and " + Wording.quote(second);
        }

        String option() {
            return "--rename " + Shell.word(second + "=" + first);
        }
    }

    private final int most;
    private final Set<String> locations = new LinkedHashSet<>();
    private final List<SeriesKey> provincesOfPieces = new ArrayList<>();
    private final Occurrences provincesAlike = new Occurrences();

    NameCheck(int most) {
        this.most = most;
    }

    @Override
    public void observe(AssembledLocation location) {
        if (location.rules().source().subject() == Subject.CASES) {
            addProvinces(location.read(), location.isPiece());
        }
        if (!location.kept().isEmpty()) {
            addLocation(location.read().name());
        }
    }

    private void addLocation(String name) {
        if (locations.size() < most) {
            locations.add(name);
        }
    }

    private void addProvinces(Location location, boolean isPiece) {
        if (isPiece) {
            location.series().stream()
                    .map(series -> new SeriesKey(location.name(), series.key().province(), ""))
                    .distinct()
                    .forEach(this::addProvinceOfPiece);
        }
        if (location.series().size() > 1) {
            compareProvinces(
                    location.name(), location.series().stream().map(Series::key).toList());
        }
    }

    private void addProvinceOfPiece(SeriesKey province) {
        if (provincesOfPieces.size() < most) {
            provincesOfPieces.add(province);
        }
    }

    private void compareProvinces(String location, List<SeriesKey> keys) {
        for (Pair pair :
                lookAlikes(keys.stream().map(SeriesKey::province).distinct().toList())) {
            provincesAlike.add(0, () -> pair + " in " + location + "; if they are one place, add " + pair.option());
        }
    }

    @Override
    public void merge(NameCheck later) {
        later.locations.forEach(this::addLocation);
        later.provincesOfPieces.forEach(this::addProvinceOfPiece);
        provincesAlike.addAll(later.provincesAlike);
    }

    @Override
    public void say(SourceFacts facts, SeriesRules rules, Messages messages) {
        provincesOfPieces.stream()
                .collect(Collectors.groupingBy(SeriesKey::location, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::compareProvinces);
        List<Pair> pairs = lookAlikes(locations);
        pairs.addAll(lookAlikes(facts.measured().strata()));
        if (!pairs.isEmpty()) {
            messages.warn(new NameWarning.LookAlikes(
                    facts.name(),
                    pairs.stream().map(Pair::toString).toList(),
                    pairs.get(0).option()));
        }
        if (provincesAlike.count() > 0) {
            messages.warn(new NameWarning.ProvincesAlike(facts.name(), provincesAlike.first()));
        }
    }

    private static List<Pair> lookAlikes(Collection<String> names) {
        Map<String, String> firstSpellings = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (String name : names) {
            // Punctuation between digits is meant: 1-14 is not 11-4.
            String numbers = name.chars().anyMatch(Character::isDigit)
                    ? name.replaceAll("\\D+", " ").strip()
                    : "";
            String first = firstSpellings.putIfAbsent(Names.folded(name) + numbers, name);
            if (first != null) {
                pairs.add(new Pair(first, name));
            }
        }
        return pairs;
    }
}
