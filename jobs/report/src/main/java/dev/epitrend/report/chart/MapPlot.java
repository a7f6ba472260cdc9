package dev.epitrend.report.chart;

import dev.epitrend.place.Place;
import dev.epitrend.report.chart.MapChart.Area;
import dev.epitrend.report.chart.MapChart.Circle;
import dev.epitrend.report.chart.Svg.Anchor;
import dev.epitrend.report.markup.Markup;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Draws one {@link MapChart}, fitted to the places that have data. */
final class MapPlot {
    private static final double MOST_HEIGHT = 300;
    private static final double LEAST_HEIGHT = 120;
    private static final double MARGIN = 6;
    private static final double EARTH_KM = 6371;
    private static final double KEY_HEIGHT = 18;
    private static final double SWATCH = 12;
    private static final int MANY_AREAS = 300;

    /** An outline's points are at least this far apart. */
    private static final double LEAST_STEP = 0.6;

    /** A shape within a smaller square than this gets a dot as well. */
    private static final double LEAST_SIDE = 3.5;

    /** An island of less than this share of its place's largest part may lie outside the frame. */
    private static final double MINOR_PART = 0.3;

    private final MapChart map;
    private final Projection projection;
    private final List<Area> areas;
    private final Rectangle2D extent;
    private final double scale;
    private final double height;

    MapPlot(MapChart map) {
        this.map = map;
        projection = Projection.suiting(map.areas().stream().map(Area::place).toList());
        areas = map.areas().stream()
                .filter(area -> projection.shows(area.place()))
                .toList();
        extent = areas.stream()
                .map(area -> mainland(area.place()))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        scale = Math.min(
                (Svg.NARROW - 2 * MARGIN) / Math.max(extent.getWidth(), 1e-6),
                (MOST_HEIGHT - 2 * MARGIN) / Math.max(extent.getHeight(), 1e-6));
        height = Math.max(LEAST_HEIGHT, extent.getHeight() * scale + 2 * MARGIN);
    }

    Markup draw(String title, String description) {
        Markup keys = new Markup();
        Markup svg = Svg.open(Svg.NARROW, keys(keys), title, description);
        boolean many = areas.size() > MANY_AREAS;
        // An inner image cuts off the land around the places.
        svg.open("svg", "width", Svg.NARROW, "height", height, "fill-rule", "evenodd", "stroke-linejoin", "round");
        svg.empty("path", "d", outlines(map.land()), "fill", "#f5f6f8", "stroke", "#d9dee3", "stroke-width", 0.4);
        svg.open("g", "stroke", many ? "#aab5c0" : "#66727e", "stroke-width", many ? 0.2 : 0.4);
        areas.forEach(area -> shape(svg, area));
        svg.close()
                .empty("path", "d", outlines(map.borders()), "fill", "none", "stroke", "#66727e", "stroke-width", 0.5);
        svg.open("g", "stroke", "#66727e", "stroke-width", 0.5);
        areas.stream()
                .filter(area -> area.place().outline().rings().isEmpty() || (!many && isTiny(area.place())))
                .sorted(Comparator.comparing(Area::shade))
                .forEach(area -> {
                    Point2D.Double at = centre(area.place());
                    svg.open(
                                    "circle",
                                    "cx",
                                    at.x,
                                    "cy",
                                    at.y,
                                    "r",
                                    many ? 1.6 : 3.2,
                                    "fill",
                                    area.shade().colour())
                            .element("title", area.name())
                            .close();
                });
        svg.close();
        areas.stream().filter(Area::alarm).forEach(area -> alarm(svg, centre(area.place())));
        map.circles().stream()
                .filter(circle -> projection.shows(circle.centre()))
                .forEach(circle -> circle(svg, circle));
        return svg.close().append(keys).close();
    }

    private void shape(Markup svg, Area area) {
        String outline = outline(area.place());
        if (!outline.isEmpty()) {
            svg.open("path", "d", outline, "fill", area.shade().colour())
                    .element("title", area.name())
                    .close();
        }
    }

    private static void alarm(Markup svg, Point2D.Double at) {
        svg.empty(
                "path",
                "d",
                "M" + Markup.tenths(at.x) + " " + Markup.tenths(at.y - 4) + "l4 4-4 4-4-4z",
                "fill",
                Svg.INK,
                "stroke",
                Svg.PAPER,
                "stroke-width",
                1);
    }

    private void circle(Markup svg, Circle circle) {
        Point2D.Double at = centre(circle.centre());
        double radius = Math.max(7, scale * circle.radiusKm() / EARTH_KM);
        double half = Svg.widthOf(circle.label()) / 2;
        svg.empty(
                "circle",
                "cx",
                at.x,
                "cy",
                at.y,
                "r",
                radius,
                "fill",
                "none",
                "stroke",
                Svg.ORANGE,
                "stroke-width",
                1.8);
        Svg.callout(
                svg,
                circle.label(),
                Math.max(half, Math.min(at.x, Svg.NARROW - half)),
                Math.max(8, at.y - radius - 8),
                Anchor.MIDDLE,
                Svg.ORANGE);
    }

    /** Draws the key below the map, and gives the height of both. */
    private double keys(Markup svg) {
        Point2D.Double next = new Point2D.Double(1, height + KEY_HEIGHT / 2 + 4);
        for (MapChart.Key key : map.keys()) {
            Point2D.Double at = keyEntry(svg, key.label(), next);
            Svg.rect(svg, at.x, at.y - SWATCH / 2, SWATCH, SWATCH, key.shade().colour(), "#66727e");
        }
        if (areas.stream().anyMatch(Area::alarm)) {
            Point2D.Double at = keyEntry(svg, map.alarmLabel(), next);
            alarm(svg, new Point2D.Double(at.x + SWATCH / 2, at.y));
        }
        return next.y + KEY_HEIGHT / 2;
    }

    /** Writes the label, moves the next position past it, and gives the position of its swatch. */
    private static Point2D.Double keyEntry(Markup svg, String label, Point2D.Double next) {
        double width = SWATCH + 4 + Svg.widthOf(label);
        Point2D.Double at = next.x + width > Svg.NARROW
                ? new Point2D.Double(1, next.y + KEY_HEIGHT)
                : new Point2D.Double(next.x, next.y);
        Svg.text(svg, label, at.x + SWATCH + 4, at.y, Anchor.START, Svg.INK);
        next.setLocation(at.x + width + 8, at.y);
        return at;
    }

    private List<List<Point2D.Double>> rings(Place place) {
        Projection own = projection.around(place);
        List<List<Point2D.Double>> rings = new ArrayList<>();
        for (double[] degrees : place.outline().rings()) {
            List<Point2D.Double> ring = new ArrayList<>();
            for (int i = 0; i < degrees.length; i += 2) {
                // A shape that crosses the 180th meridian stays on the side of its centre.
                ring.add(own.apply(
                        place.longitude() + Math.IEEEremainder(degrees[i] - place.longitude(), 360), degrees[i + 1]));
            }
            rings.add(ring);
        }
        return rings;
    }

    private static Rectangle2D bounds(List<Point2D.Double> ring) {
        Rectangle2D bounds = new Rectangle2D.Double(ring.get(0).x, ring.get(0).y, 0, 0);
        ring.forEach(bounds::add);
        return bounds;
    }

    private Rectangle2D mainland(Place place) {
        List<Rectangle2D> parts = rings(place).stream().map(MapPlot::bounds).toList();
        ToDoubleFunction<Rectangle2D> size = part -> part.getWidth() * part.getHeight();
        double largest = parts.stream().mapToDouble(size).max().orElse(0);
        return parts.stream()
                .filter(part -> size.applyAsDouble(part) >= MINOR_PART * largest)
                .reduce(
                        bounds(List.of(projection.apply(place.longitude(), place.latitude()))),
                        Rectangle2D::createUnion);
    }

    private boolean isTiny(Place place) {
        Rectangle2D bounds = mainland(place);
        return scale * Math.max(bounds.getWidth(), bounds.getHeight()) < LEAST_SIDE;
    }

    private Point2D.Double centre(Place place) {
        return framed(projection.apply(place.longitude(), place.latitude()));
    }

    private Point2D.Double framed(Point2D.Double point) {
        return new Point2D.Double(
                Svg.NARROW / 2 + scale * (point.x - extent.getCenterX()),
                height / 2 + scale * (point.y - extent.getCenterY()));
    }

    private String outlines(List<Place> places) {
        return places.stream().filter(projection::shows).map(this::outline).collect(Collectors.joining());
    }

    /** As steps from point to point, which are shorter to write than the points. */
    private String outline(Place place) {
        StringBuilder path = new StringBuilder();
        for (List<Point2D.Double> projected : rings(place)) {
            List<Point2D.Double> ring = projected.stream().map(this::framed).toList();
            if (!bounds(ring).intersects(0, 0, Svg.NARROW, height)) {
                continue;
            }
            List<String> steps = new ArrayList<>();
            Point2D.Double last = new Point2D.Double();
            for (Point2D.Double point : ring) {
                Point2D.Double rounded = new Point2D.Double(Math.rint(10 * point.x) / 10, Math.rint(10 * point.y) / 10);
                if (steps.isEmpty() || rounded.distance(last) >= LEAST_STEP) {
                    steps.add(Markup.tenths(rounded.x - last.x) + " " + Markup.tenths(rounded.y - last.y));
                    last = rounded;
                }
            }
            if (steps.size() > 2) {
                path.append('M')
                        .append(steps.get(0))
                        .append('l')
                        .append(String.join(" ", steps.subList(1, steps.size())))
                        .append('z');
            }
        }
        return path.toString();
    }
}
