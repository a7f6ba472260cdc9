package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Judge;
import dev.epitrend.job.Places;
import dev.epitrend.series.AggregateNames;
import dev.epitrend.series.Kind;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes small counts off a bulletin's series, with whatever would give them away. */
final class Suppression {
    /** How a list of values writes them. */
    static final String SMALL = "s";

    static final String HIDDEN = "h";

    private final List<SeriesView> views;
    private final Map<SeriesKey, Integer> cells = new LinkedHashMap<>();
    private final List<int[]> sums = new ArrayList<>();
    private final Set<Integer> explained = new HashSet<>();

    private Suppression(Collection<SeriesView> all) {
        this.views = all.stream()
                .sorted(Comparator.comparing(view -> view.row().key()))
                .toList();
        views.forEach(view -> cells.put(view.row().key(), cells.size()));
    }

    /** The map gives the sum that each location goes into, where that is known. */
    static void apply(
            Collection<SeriesView> all, Map<String, String> parents, Judge judge, int limit, boolean shortened) {
        Suppression suppression = new Suppression(all);
        suppression.findSumsOfPlaces(parents);
        suppression.findSumsOfStrata();
        List<Integer> loose = IntStream.range(0, all.size())
                .filter(cell -> suppression.views.get(cell).aggregate && !suppression.explained.contains(cell))
                .boxed()
                .toList();
        Function<double[], Concealment.Mark[]> concealment = Concealment.of(all.size(), suppression.sums, loose, limit);
        if (judge.kind() == Kind.COUNTS) {
            suppression.conceal(view -> view.values, (view, text) -> view.values = text, judge, concealment);
        } else {
            suppression.conceal(view -> view.numerators, (view, text) -> view.numerators = text, judge, concealment);
            suppression.conceal(
                    view -> view.denominators, (view, text) -> view.denominators = text, judge, concealment);
            all.forEach(Suppression::hidePercents);
        }
        all.forEach(view -> view.withholdWhatFollows(judge, shortened));
    }

    static boolean isMark(String value) {
        return value.equals(SMALL) || value.equals(HIDDEN);
    }

    private void findSumsOfPlaces(Map<String, String> parents) {
        views.stream()
                .collect(Collectors.groupingBy(view -> view.stratum, TreeMap::new, Collectors.toList()))
                .forEach((stratum, own) -> {
                    Optional<SeriesView> whole = own.stream()
                            .filter(view -> view.whole && view.aggregate)
                            .findFirst();
                    Map<String, List<SeriesView>> below = new TreeMap<>();
                    own.stream()
                            .collect(Collectors.groupingBy(view -> view.location, TreeMap::new, Collectors.toList()))
                            .forEach((location, provinces) -> {
                                List<SeriesView> parts = provinces.stream()
                                        .filter(view -> !view.aggregate)
                                        .toList();
                                List<SeriesView> totals = provinces.stream()
                                        .filter(view -> view.aggregate)
                                        .toList();
                                if (!parts.isEmpty() && totals.size() == 1) {
                                    add(totals.get(0), parts);
                                }
                                String parent = parents.getOrDefault(
                                        location,
                                        parts.isEmpty()
                                                ? ""
                                                : whole.map(view -> view.location)
                                                        .orElse(""));
                                below.computeIfAbsent(parent.equals(location) ? "" : parent, first -> new ArrayList<>())
                                        .addAll(totals.size() == 1 ? totals : parts);
                            });
                    below.forEach((parent, parts) -> Optional.ofNullable(
                                    cells.get(new SeriesKey(parent, "", Stratum.fromCell(stratum))))
                            .ifPresent(sum -> add(views.get(sum), parts)));
                });
    }

    private void add(SeriesView sum, List<SeriesView> parts) {
        sums.add(Stream.concat(Stream.of(sum), parts.stream())
                .mapToInt(this::cell)
                .toArray());
        explained.add(cell(sum));
    }

    private int cell(SeriesView view) {
        return requireNonNull(cells.get(view.row().key()));
    }

    /** A total in one column is the sum over that column, and one in several also over all of them, since the steps between may be missing. */
    private void findSumsOfStrata() {
        Map<String, List<String>> columns = new HashMap<>();
        Map<String, Set<Integer>> totals = new HashMap<>();
        for (SeriesView view : views) {
            List<String> own = columns.computeIfAbsent(view.stratum, stratum -> List.of(stratum.split(" / ", -1)));
            totals.computeIfAbsent(
                    view.stratum,
                    stratum -> IntStream.range(0, own.size())
                            .filter(at -> AggregateNames.coversOthers(own.get(at)))
                            .boxed()
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
        for (List<SeriesView> place : views.stream()
                .collect(Collectors.groupingBy(
                        view -> Places.placeOf(view.row().key()), TreeMap::new, Collectors.toList()))
                .values()) {
            for (SeriesView sum : place) {
                List<String> own = requireNonNull(columns.get(sum.stratum));
                Set<Integer> all = requireNonNull(totals.get(sum.stratum));
                for (Set<Integer> over : Stream.concat(
                                all.stream().map(Set::of), Stream.of(all).filter(several -> several.size() > 1))
                        .toList()) {
                    int[] line = Stream.concat(
                                    Stream.of(sum),
                                    place.stream()
                                            .filter(part -> isPart(requireNonNull(columns.get(part.stratum)), own, over)
                                                    && Collections.disjoint(
                                                            requireNonNull(totals.get(part.stratum)), over)))
                            .mapToInt(this::cell)
                            .toArray();
                    if (line.length > 1) {
                        sums.add(line);
                    }
                }
            }
        }
    }

    private static boolean isPart(List<String> part, List<String> sum, Set<Integer> over) {
        return part.size() == sum.size()
                && IntStream.range(0, sum.size())
                        .allMatch(at -> over.contains(at) || part.get(at).equals(sum.get(at)));
    }

    private void conceal(
            Function<SeriesView, String> list,
            BiConsumer<SeriesView, String> replace,
            Judge judge,
            Function<double[], Concealment.Mark[]> concealment) {
        String[][] texts =
                views.stream().map(view -> list.apply(view).split(",", -1)).toArray(String[][]::new);
        int[] newest = IntStream.range(0, texts.length)
                .map(cell -> texts[cell].length - 1 + views.get(cell).periodsSilent(judge))
                .toArray();
        IntStream.rangeClosed(0, Arrays.stream(newest).max().orElse(0))
                .parallel()
                .forEach(back -> {
                    double[] counts = new double[texts.length];
                    Arrays.setAll(counts, cell -> {
                        int at = newest[cell] - back;
                        return at < 0 || at >= texts[cell].length || texts[cell][at].isEmpty()
                                ? Double.NaN
                                : Double.parseDouble(texts[cell][at]);
                    });
                    Concealment.Mark[] marks = concealment.apply(counts);
                    for (int cell = 0; cell < marks.length; cell++) {
                        if (marks[cell] != Concealment.Mark.SHOWN) {
                            texts[cell][newest[cell] - back] = marks[cell] == Concealment.Mark.SMALL ? SMALL : HIDDEN;
                        }
                    }
                });
        IntStream.range(0, texts.length)
                .forEach(cell -> replace.accept(views.get(cell), String.join(",", texts[cell])));
    }

    private static void hidePercents(SeriesView view) {
        String[] percents = view.values.split(",", -1);
        String[] above = view.numerators.split(",", -1);
        String[] below = view.denominators.split(",", -1);
        Arrays.setAll(
                percents,
                at -> !percents[at].isEmpty()
                                && (above.length != percents.length || isMark(above[at]) || isMark(below[at]))
                        ? HIDDEN
                        : percents[at]);
        view.values = String.join(",", percents);
    }
}
