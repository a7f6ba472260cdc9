package dev.epitrend.report.explorer;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.epitrend.place.Place;
import dev.epitrend.report.chart.MapFrame;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.series.SeriesKey;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A map without its colours. The shapes are paths of SVG, in a frame of this width and height.
 *
 * @param land drawn below the areas, as the borders are drawn above them
 * @param builtIn whether any of the shapes are built in, and so need their credit
 */
record MapShapes(
        int width, long height, double unitsPerKm, String land, String borders, boolean builtIn, List<Area> areas) {
    /** About three times the pixels of a screen's map, so that it can be zoomed into. */
    private static final int FINEST_WIDTH = 2400;

    private static final int COARSEST_WIDTH = 300;
    private static final double MOST_HEIGHT_TO_WIDTH = 0.7;
    private static final long MOST_BYTES = 2_500_000;

    /** Among more areas than this, dots on the small ones would hide the others. */
    private static final int MANY_AREAS = 500;

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Area(int place, double x, double y, String outline, boolean hasDot) {}

    /** The maps of a page. Measures with the same places share one, and one that would overfill the page is left out. */
    static final class Shared {
        private final Atlas atlas;
        private final Map<List<Integer>, Optional<Integer>> byPlaces = new HashMap<>();
        private final List<MapShapes> maps = new ArrayList<>();

        Shared(Atlas atlas) {
            this.atlas = atlas;
        }

        /** The index of the measure's map; null if it has none. */
        @Nullable
        Integer of(MeasureWords words) {
            return atlas.ofPlaces(
                            words.results,
                            words.findings.series().stream()
                                    .filter(series -> !series.isSum())
                                    .toList())
                    .flatMap(sheet -> byPlaces.computeIfAbsent(
                            sheet.places().keySet().stream().map(words::place).toList(), unseen -> add(sheet, words)))
                    .orElse(null);
        }

        private Optional<Integer> add(Atlas.Sheet sheet, MeasureWords words) {
            long room = MOST_BYTES - maps.stream().mapToLong(MapShapes::bytes).sum();
            for (int width = FINEST_WIDTH; width >= COARSEST_WIDTH; width /= 2) {
                MapShapes map = project(sheet, words, width);
                if (map.bytes() <= room) {
                    maps.add(map);
                    return Optional.of(maps.size() - 1);
                }
            }
            return Optional.empty();
        }

        List<MapShapes> all() {
            return maps;
        }
    }

    private static MapShapes project(Atlas.Sheet sheet, MeasureWords words, int width) {
        Map<SeriesKey, Place> framed = new TreeMap<>(sheet.places());
        Set<SeriesKey> withSeries = words.findings.series().stream()
                .map(Atlas::placeOf)
                .filter(framed::containsKey)
                .collect(Collectors.toSet());
        if (withSeries.size() > 1) {
            framed.keySet().retainAll(withSeries);
        }
        MapFrame frame = new MapFrame(List.copyOf(framed.values()), width, MOST_HEIGHT_TO_WIDTH * width);
        List<Area> areas = new ArrayList<>();
        sheet.places().forEach((key, place) -> {
            if (frame.shows(place)) {
                Point2D.Double at = frame.centre(place);
                String outline = frame.outline(place);
                boolean hasDot = place.outline().rings().isEmpty()
                        || (framed.size() <= MANY_AREAS && framed.containsKey(key) && frame.isTiny(place));
                areas.add(new Area(
                        words.place(key), Math.rint(10 * at.x) / 10, Math.rint(10 * at.y) / 10, outline, hasDot));
            }
        });
        return new MapShapes(
                width,
                Math.round(frame.height()),
                frame.unitsPerKm(),
                frame.outlines(sheet.land()),
                frame.outlines(sheet.borders()),
                sheet.builtIn(),
                areas);
    }

    private long bytes() {
        return land.length()
                + borders.length()
                + areas.stream().mapToLong(area -> area.outline.length()).sum();
    }
}
