package dev.epitrend.place;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads GeoJSON and TopoJSON. */
final class Shapes {
    private static final String ID = "id";

    private final List<double[]> arcs = new ArrayList<>();
    private final JsonNode transform;

    private Shapes(JsonNode root) {
        this.transform = root.path("transform");
        for (JsonNode arc : root.path("arcs")) {
            double[] points = flat(arc);
            for (int i = 2; i < points.length && transform.isObject(); i++) {
                points[i] += points[i - 2];
            }
            arcs.add(scaled(points));
        }
    }

    /** By the name of TopoJSON's object. GeoJSON is one layer. */
    static Map<String, List<Place>> layers(InputStream in) throws IOException {
        JsonNode root = new ObjectMapper().readTree(in);
        Shapes shapes = new Shapes(root);
        Map<String, List<Place>> layers = new LinkedHashMap<>();
        root.path("objects")
                .properties()
                .forEach(object -> layers.put(
                        object.getKey(), shapes.places(object.getValue().path("geometries"))));
        if (root.has("features") || root.has("geometry")) {
            layers.put("", shapes.places(root.has("features") ? root.path("features") : List.of(root)));
        }
        layers.values().removeIf(List::isEmpty);
        return layers;
    }

    private List<Place> places(Iterable<JsonNode> features) {
        List<Place> places = new ArrayList<>();
        for (JsonNode feature : features) {
            Map<String, String> properties = new LinkedHashMap<>();
            feature.path("properties").properties().stream()
                    .filter(property -> property.getValue().isValueNode()
                            && !property.getValue().isNull())
                    .forEach(property -> properties.put(
                            property.getKey(), property.getValue().asText()));
            if (feature.hasNonNull(ID)) {
                properties.putIfAbsent(ID, feature.path(ID).asText());
            }
            JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
            List<double[]> rings = new ArrayList<>();
            List<double[]> points = new ArrayList<>();
            gatherGeometry(geometry, rings, points);
            if (!rings.isEmpty()) {
                places.add(Place.of(properties, new Outline(rings)));
            } else if (!points.isEmpty()) {
                places.add(new Place(properties, points.get(0)[1], points.get(0)[0], Outline.NONE));
            }
        }
        return places;
    }

    /** The point 0, 0 is what programs write for none. */
    private void gatherGeometry(JsonNode geometry, List<double[]> rings, List<double[]> points) {
        geometry.path("geometries").forEach(part -> gatherGeometry(part, rings, points));
        if (geometry.path("type").asText().equals("Point")) {
            double[] point = scaled(new double[] {
                geometry.at("/coordinates/0").asDouble(),
                geometry.at("/coordinates/1").asDouble()
            });
            if (point[0] != 0 || point[1] != 0) {
                points.add(point);
            }
        } else {
            gather(geometry.has("arcs") ? geometry.path("arcs") : geometry.path("coordinates"), rings);
        }
    }

    /** A ring is a list of arcs' numbers in TopoJSON, and of points in GeoJSON. */
    private void gather(JsonNode node, List<double[]> rings) {
        if (!arcs.isEmpty() && node.path(0).isInt()) {
            rings.add(joined(node));
        } else if (arcs.isEmpty() && node.at("/0/0").isNumber()) {
            rings.add(flat(node));
        } else if (node.isArray()) {
            node.forEach(part -> gather(part, rings));
        }
    }

    private double[] joined(JsonNode numbers) {
        DoubleStream.Builder ring = DoubleStream.builder();
        for (JsonNode number : numbers) {
            double[] arc = arcs.get(number.asInt() < 0 ? ~number.asInt() : number.asInt());
            for (int i = 0; i < arc.length; i += 2) {
                int at = number.asInt() < 0 ? arc.length - 2 - i : i;
                ring.add(arc[at]).add(arc[at + 1]);
            }
        }
        return ring.build().toArray();
    }

    private static double[] flat(JsonNode points) {
        return IntStream.range(0, 2 * points.size())
                .mapToDouble(i -> points.path(i / 2).path(i % 2).asDouble())
                .toArray();
    }

    private double[] scaled(double[] points) {
        Arrays.setAll(
                points,
                i -> points[i] * transform.path("scale").path(i % 2).asDouble(1)
                        + transform.path("translate").path(i % 2).asDouble());
        return points;
    }
}
