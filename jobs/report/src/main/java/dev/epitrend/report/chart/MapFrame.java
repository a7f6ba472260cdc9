package dev.epitrend.report.chart;

import dev.epitrend.place.Place;
import dev.epitrend.report.markup.Markup;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Projects places into a frame that is fitted to some of them. */
public final class MapFrame {
    private static final double LEAST_HEIGHT = 120;
    private static final double EARTH_KM = 6371;

    /** An outline's points are at least this far apart. */
    private static final double LEAST_STEP = 0.6;

    /** These two are in the units of a chart of the document, and grow with a wider frame. */
    private static final double MARGIN = 6;

    private static final double LEAST_SIDE = 3.5;

    /** An island of less than this share of its place's largest part may lie outside the frame. */
    private static final double MINOR_PART = 0.3;

    private final Projection projection;
    private final Rectangle2D extent;
    private final double scale;
    private final double width;
    private final double height;

    public MapFrame(List<Place> places, double width, double mostHeight) {
        this.width = width;
        projection = Projection.suiting(places);
        extent = places.stream()
                .filter(projection::shows)
                .map(this::mainland)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        double margins = 2 * MARGIN * width / Svg.NARROW;
        scale = Math.min(
                (width - margins) / Math.max(extent.getWidth(), 1e-6),
                (mostHeight - margins) / Math.max(extent.getHeight(), 1e-6));
        height = Math.max(LEAST_HEIGHT, extent.getHeight() * scale + margins);
    }

    public double height() {
        return height;
    }

    public double unitsPerKm() {
        return scale / EARTH_KM;
    }

    /** Whether the projection draws it faithfully. */
    public boolean shows(Place place) {
        return projection.shows(place);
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
        List<Rectangle2D> parts = rings(place).stream().map(MapFrame::bounds).toList();
        ToDoubleFunction<Rectangle2D> size = part -> part.getWidth() * part.getHeight();
        double largest = parts.stream().mapToDouble(size).max().orElse(0);
        return parts.stream()
                .filter(part -> size.applyAsDouble(part) >= MINOR_PART * largest)
                .reduce(
                        bounds(List.of(projection.apply(place.longitude(), place.latitude()))),
                        Rectangle2D::createUnion);
    }

    /** Whether its shape is too small to be seen, so that it needs a dot as well. */
    public boolean isTiny(Place place) {
        Rectangle2D bounds = mainland(place);
        return scale * Math.max(bounds.getWidth(), bounds.getHeight()) < LEAST_SIDE * width / Svg.NARROW;
    }

    public Point2D.Double centre(Place place) {
        return framed(projection.apply(place.longitude(), place.latitude()));
    }

    private Point2D.Double framed(Point2D.Double point) {
        return new Point2D.Double(
                width / 2 + scale * (point.x - extent.getCenterX()),
                height / 2 + scale * (point.y - extent.getCenterY()));
    }

    public String outlines(List<Place> places) {
        return places.stream().filter(projection::shows).map(this::outline).collect(Collectors.joining());
    }

    /** As steps from point to point, which are shorter to write than the points. */
    public String outline(Place place) {
        StringBuilder path = new StringBuilder();
        for (List<Point2D.Double> projected : rings(place)) {
            List<Point2D.Double> ring = projected.stream().map(this::framed).toList();
            if (!bounds(ring).intersects(0, 0, width, height)) {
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
