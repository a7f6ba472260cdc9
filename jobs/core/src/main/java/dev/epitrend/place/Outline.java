package dev.epitrend.place;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A shape's rings, each as longitudes and latitudes in turn. They may be wound either way, and a ring within another is a hole. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Outline(List<double[]> rings) {
    public static final Outline NONE = new Outline(List.of());

    private static final double FINEST = 1e5;

    /** That of the largest ring, so that far islands do not pull it into the sea. The longitude comes first. */
    double[] centroid() {
        double largest = -1;
        double[] centre = {};
        for (double[] ring : rings) {
            double area = 0;
            double x = 0;
            double y = 0;
            for (int i = 2; i < ring.length; i += 2) {
                // From the first point, which also carries a ring over the 180th meridian.
                double x0 = Math.IEEEremainder(ring[i - 2] - ring[0], 360);
                double y0 = ring[i - 1] - ring[1];
                double x1 = Math.IEEEremainder(ring[i] - ring[0], 360);
                double y1 = ring[i + 1] - ring[1];
                double cross = x0 * y1 - x1 * y0;
                area += cross;
                x += (x0 + x1) * cross;
                y += (y0 + y1) * cross;
            }
            if (Math.abs(area) > largest) {
                largest = Math.abs(area);
                centre = area == 0
                        ? new double[] {ring[0], ring[1]}
                        : new double[] {Math.IEEEremainder(ring[0] + x / (3 * area), 360), ring[1] + y / (3 * area)};
            }
        }
        return centre;
    }

    /** Rings between semicolons. Each is the steps from point to point, in whole units of 1 / scale degrees. A shorter step than the least is left out. */
    public String text(double scale, int leastStep) {
        StringJoiner all = new StringJoiner(";");
        for (double[] ring : rings) {
            StringJoiner steps = new StringJoiner(" ");
            long x = 0;
            long y = 0;
            int points = 0;
            for (int i = 0; i < ring.length; i += 2) {
                long nextX = Math.round(ring[i] * scale);
                long nextY = Math.round(ring[i + 1] * scale);
                if (points == 0 || Math.max(Math.abs(nextX - x), Math.abs(nextY - y)) >= leastStep) {
                    steps.add((nextX - x) + " " + (nextY - y));
                    x = nextX;
                    y = nextY;
                    points++;
                }
            }
            if (points > 3) {
                all.add(steps.toString());
            }
        }
        return all.toString();
    }

    /** To about a metre. */
    public String text() {
        return text(FINEST, 1);
    }

    public static Outline parse(String text) {
        return text.isEmpty()
                ? NONE
                : new Outline(Arrays.stream(text.split(";", -1))
                        .map(ring -> {
                            double[] numbers = Arrays.stream(ring.split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray();
                            for (int i = 2; i < numbers.length; i++) {
                                numbers[i] += numbers[i - 2];
                            }
                            return Arrays.stream(numbers)
                                    .map(number -> number / FINEST)
                                    .toArray();
                        })
                        .toList());
    }
}
