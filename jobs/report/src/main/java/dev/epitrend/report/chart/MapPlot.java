package dev.epitrend.report.chart;

import dev.epitrend.report.chart.MapChart.Area;
import dev.epitrend.report.chart.MapChart.Circle;
import dev.epitrend.report.chart.Svg.Anchor;
import dev.epitrend.report.markup.Markup;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;

/** Draws one {@link MapChart}, fitted to the places that have data. */
final class MapPlot {
    private static final double MOST_HEIGHT = 300;

    private static final double KEY_HEIGHT = 18;
    private static final double SWATCH = 12;
    private static final int MANY_AREAS = 120;

    private final MapChart map;
    private final MapFrame frame;
    private final List<Area> areas;

    private final double height;

    MapPlot(MapChart map) {
        this.map = map;
        frame = new MapFrame(map.areas().stream().map(Area::place).toList(), Svg.NARROW, MOST_HEIGHT);
        areas = map.areas().stream().filter(area -> frame.shows(area.place())).toList();
        height = frame.height();
    }

    Markup draw(String title, String description) {
        Markup keys = new Markup();
        Markup svg = Svg.open(Svg.NARROW, keys(keys), title, description);
        boolean many = areas.size() > MANY_AREAS;
        // An inner image cuts off the land around the places.
        svg.open("svg", "width", Svg.NARROW, "height", height, "fill-rule", "evenodd", "stroke-linejoin", "round");
        svg.empty("path", "d", frame.outlines(map.land()), "fill", "#f5f6f8", "stroke", "#d9dee3", "stroke-width", 0.4);
        svg.open("g", "stroke", many ? "#aab5c0" : "#66727e", "stroke-width", many ? 0.2 : 0.4);
        areas.forEach(area -> shape(svg, area));
        svg.close()
                .empty(
                        "path",
                        "d",
                        frame.outlines(map.borders()),
                        "fill",
                        "none",
                        "stroke",
                        "#66727e",
                        "stroke-width",
                        0.5);
        svg.open("g", "stroke", "#66727e", "stroke-width", 0.5);
        areas.stream()
                .filter(area -> area.place().outline().rings().isEmpty() || (!many && frame.isTiny(area.place())))
                .sorted(Comparator.comparing(Area::shade))
                .forEach(area -> {
                    Point2D.Double at = frame.centre(area.place());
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
        areas.stream().filter(Area::alarm).forEach(area -> alarm(svg, frame.centre(area.place())));
        map.circles().stream().filter(circle -> frame.shows(circle.centre())).forEach(circle -> circle(svg, circle));
        return svg.close().append(keys).close();
    }

    private void shape(Markup svg, Area area) {
        String outline = frame.outline(area.place());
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
        Point2D.Double at = frame.centre(circle.centre());
        double radius = Math.max(7, frame.unitsPerKm() * circle.radiusKm());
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
}
