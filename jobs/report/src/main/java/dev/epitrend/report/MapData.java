package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.epitrend.job.InputTables;
import dev.epitrend.job.Latest;
import dev.epitrend.job.Places;
import dev.epitrend.place.BuiltIn;
import dev.epitrend.place.Match;
import dev.epitrend.place.Outline;
import dev.epitrend.place.Place;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.SeriesKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the map draws, and no other shape.
 *
 * @param scale the outlines' units in a degree
 * @param strata the newest period of each stratum's series
 * @param unplaced the series of each stratum that have neither a shape nor a point
 * @param land the outlines below dots
 * @param borders the outlines above shapes
 * @param builtIn whether any of the outlines are built in, and so need their credit
 */
record MapData(
        double scale,
        List<Drawn> places,
        Map<String, List<State>> strata,
        Map<String, List<Unplaced>> unplaced,
        List<String> land,
        List<String> borders,
        boolean builtIn) {
    /** A map is drawn this many pixels wide, and zoomed into a little. */
    private static final double STEPS_ACROSS = 3000;

    private static final int MOST_PLACES = 10_000;
    private static final double FINE = 10_000;

    /** The units in a degree that the world's outlines are worth. */
    private static final double WORLD_SCALE = 12;

    private static final int DIGITS = 4;
    static final long OUTLINE_BYTES = 2_500_000;

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Drawn(String location, String province, double longitude, double latitude, String outline) {}

    /** The value is the nowcast where there is one. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record State(
            int place,
            @Nullable Double value,
            @Nullable Double perHead,
            String direction,
            boolean alarm,
            String doubt,
            String mark,
            String level) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Unplaced(String location, String province, boolean alarm) {}

    /** None unless most locations have a place, or there is a hotspot to draw. */
    static Optional<MapData> of(TableFolder folder, Map<SeriesKey, SeriesView> views, boolean hasHotspots, Room room) {
        Map<SeriesKey, String> keys = new HashMap<>();
        views.forEach((key, view) -> {
            if (!view.aggregate) {
                keys.put(Places.placeOf(key), "");
            }
        });
        SortedMap<SeriesKey, Place> places = stored(folder);
        boolean ownShapes = places.values().stream()
                .anyMatch(place -> !place.outline().rings().isEmpty());
        places.keySet().forEach(key -> keys.putIfAbsent(key, ""));
        Match builtIn = ownShapes || keys.size() < 2 || keys.size() > MOST_PLACES ? Match.NONE : room.builtIn(keys);
        builtIn.places()
                .forEach((key, shape) -> places.merge(
                        key,
                        shape,
                        (point, same) -> new Place(Map.of(), point.latitude(), point.longitude(), shape.outline())));

        if (places.size() > MOST_PLACES || places.size() < 2 || (!hasHotspots && 2 * places.size() <= keys.size())) {
            return Optional.empty();
        }

        // Dots get the countries below them, unless they are too close together for those to help.
        boolean dotsOnWorld =
                !ownShapes && builtIn.layer().isEmpty() && scale(places.values()) <= STEPS_ACROSS / WORLD_SCALE;
        double scale = dotsOnWorld ? WORLD_SCALE : scale(places.values());
        List<SeriesKey> order = List.copyOf(places.keySet());
        Map<String, List<State>> strata = new HashMap<>();
        Map<String, List<Unplaced>> unplaced = new HashMap<>();
        views.forEach((key, view) -> {
            int index = Collections.binarySearch(order, Places.placeOf(key));
            if (index >= 0 && !view.aggregate) {
                strata.computeIfAbsent(key.stratum().toCell(), unseen -> new ArrayList<>())
                        .add(state(index, view));
            } else if (!view.aggregate) {
                unplaced.computeIfAbsent(key.stratum().toCell(), unseen -> new ArrayList<>())
                        .add(new Unplaced(view.location, view.province, !view.alarm.isEmpty()));
            }
        });
        int step = leastStep(places.values(), scale);
        boolean counties = builtIn.layer().size() > BuiltIn.MOST_STATES_OR_COUNTRIES;
        Collection<Place> land =
                dotsOnWorld ? BuiltIn.World.COUNTRIES : builtIn.others().values();
        return Optional.of(new MapData(
                scale,
                places.entrySet().stream()
                        .map(each -> new Drawn(
                                each.getKey().location(),
                                each.getKey().province(),
                                rounded(each.getValue().longitude(), FINE),
                                rounded(each.getValue().latitude(), FINE),
                                each.getValue().outline().text(scale, step)))
                        .toList(),
                strata,
                unplaced,
                outlines(land, scale),
                counties ? outlines(BuiltIn.UnitedStates.STATES, scale) : List.of(),
                !builtIn.layer().isEmpty() || !land.isEmpty()));
    }

    Stream<String> outlines() {
        return Stream.of(places.stream().map(Drawn::outline), land.stream(), borders.stream())
                .flatMap(texts -> texts);
    }

    MapData withOutlines(UnaryOperator<String> other) {
        return new MapData(
                scale,
                places.stream()
                        .map(place -> new Drawn(
                                place.location,
                                place.province,
                                place.longitude,
                                place.latitude,
                                other.apply(place.outline)))
                        .toList(),
                strata,
                unplaced,
                land.stream().map(other).toList(),
                borders.stream().map(other).toList(),
                builtIn);
    }

    /** An earlier release stored a case's own point as that of its place, so of its line lists only shapes are taken. */
    private static SortedMap<SeriesKey, Place> stored(TableFolder folder) {
        Provenance origin = folder.origin(InputTables.PLACES);
        boolean mayBeCases =
                origin.topic() == null && (origin.isLineList() || origin.run().isEmpty());
        SortedMap<SeriesKey, Place> places = new TreeMap<>();
        folder.beside(InputTables.PLACES)
                .ifPresent(table -> table.forEach(row -> places.put(
                        SeriesKey.of(row.text("location"), row.text("province")),
                        new Place(
                                Map.of(),
                                row.number("latitude"),
                                row.number("longitude"),
                                Outline.parse(row.text("outline"))))));
        places.values()
                .removeIf(place ->
                        Place.whyNoDegrees(place.latitude(), place.longitude()).isPresent()
                                || (mayBeCases && place.outline().rings().isEmpty()));
        return places;
    }

    /** The shortest step between two points at which the outlines fit the page. */
    private static int leastStep(Collection<Place> places, double scale) {
        return IntStream.iterate(1, step -> 2 * step)
                .filter(step -> places.stream()
                                .mapToLong(place ->
                                        place.outline().text(scale, step).length())
                                .sum()
                        <= OUTLINE_BYTES)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> outlines(Collection<Place> places, double scale) {
        return places.stream()
                .map(place -> place.outline().text(scale, 1))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static double rounded(double degrees, double parts) {
        return Math.rint(degrees * parts) / parts;
    }

    /** By the span from south to north, which no meridian upsets. */
    private static double scale(Collection<Place> places) {
        DoubleSummaryStatistics latitudes = places.stream()
                .flatMapToDouble(place -> DoubleStream.concat(
                        DoubleStream.of(place.latitude()),
                        place.outline().rings().stream().mapToDouble(ring -> ring[1])))
                .summaryStatistics();
        return Math.ceil(STEPS_ACROSS / Math.max(0.01, latitudes.getMax() - latitudes.getMin()) / 2);
    }

    private static State state(int place, SeriesView view) {
        Latest row = view.row();
        Double perHead = view.per100k == null || row.expected() == row.value()
                ? view.per100k
                : Figures.rounded(view.per100k * row.expected() / row.value(), DIGITS);
        return new State(
                place,
                Figures.rounded(row.expected(), DIGITS),
                perHead,
                view.direction,
                !view.alarm.isEmpty(),
                view.doubt,
                view.mark(),
                view.level);
    }
}
