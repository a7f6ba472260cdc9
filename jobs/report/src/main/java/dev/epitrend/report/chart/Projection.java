package dev.epitrend.report.chart;

import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import dev.epitrend.place.Place;
import java.awt.geom.Point2D;
import java.util.List;

/** An equal-area projection from degrees to a plane, in radii of the Earth, with y growing southwards. */
interface Projection {
    Point2D.Double apply(double longitude, double latitude);

    /** The projection for the shape around this place, which differs for an inset. */
    default Projection around(Place place) {
        return this;
    }

    /** The US with its outlying parts beside it, the whole world, or else a view from above the places' middle. */
    static Projection suiting(List<Place> places) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Place place : places) {
            x += cos(toRadians(place.latitude())) * cos(toRadians(place.longitude()));
            y += cos(toRadians(place.latitude())) * sin(toRadians(place.longitude()));
            z += sin(toRadians(place.latitude()));
        }
        Azimuthal view =
                new Azimuthal(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
        double reach = places.stream().mapToDouble(view::radiansTo).max().orElse(0);
        if (reach > 0.25 && places.stream().filter(UnitedStates::holds).count() >= 0.9 * places.size()) {
            return new UnitedStates();
        }
        return reach > 1.2 ? new EqualEarth() : view;
    }

    /** Whether it draws this place faithfully. */
    default boolean shows(Place place) {
        return true;
    }

    /** Lambert's. */
    record Azimuthal(double longitude, double latitude) implements Projection {
        @Override
        public Point2D.Double apply(double east, double north) {
            double lambda = toRadians(east - longitude);
            double phi = toRadians(north);
            double centre = toRadians(latitude);
            double k = sqrt(2 / Math.max(1e-6, 1 + cosineTo(east, north)));
            return new Point2D.Double(
                    k * cos(phi) * sin(lambda), -k * (cos(centre) * sin(phi) - sin(centre) * cos(phi) * cos(lambda)));
        }

        @Override
        public boolean shows(Place place) {
            return radiansTo(place) < 2;
        }

        double radiansTo(Place place) {
            return Math.acos(Math.min(1, cosineTo(place.longitude(), place.latitude())));
        }

        private double cosineTo(double east, double north) {
            return sin(toRadians(latitude)) * sin(toRadians(north))
                    + cos(toRadians(latitude)) * cos(toRadians(north)) * cos(toRadians(east - longitude));
        }
    }

    /** Šavrič, Patterson and Jenny (2018). */
    record EqualEarth() implements Projection {
        @Override
        public Point2D.Double apply(double longitude, double latitude) {
            double m = sqrt(3) / 2;
            double t = asin(m * sin(toRadians(latitude)));
            double t2 = t * t;
            double t6 = t2 * t2 * t2;
            return new Point2D.Double(
                    toRadians(longitude)
                            * cos(t)
                            / (m * (1.340264 - 3 * 0.081106 * t2 + t6 * (7 * 0.000893 + 9 * 0.003796 * t2))),
                    -t * (1.340264 - 0.081106 * t2 + t6 * (0.000893 + 0.003796 * t2)));
        }
    }

    /** Alaska, Hawaii and Puerto Rico are moved below the other states, and Alaska is made smaller. */
    record UnitedStates() implements Projection {
        private record Part(double west, double east, double south, double north, double scale, double x, double y)
                implements Projection {
            boolean holds(Place place) {
                return Math.abs(Math.IEEEremainder(place.longitude() - (west + east) / 2, 360)) <= (east - west) / 2
                        && place.latitude() >= south
                        && place.latitude() <= north;
            }

            @Override
            public Point2D.Double apply(double longitude, double latitude) {
                Point2D.Double at = new Azimuthal((west + east) / 2, (south + north) / 2).apply(longitude, latitude);
                return new Point2D.Double(x + scale * at.x, y + scale * at.y);
            }
        }

        private static final List<Part> PARTS = List.of(
                new Part(-126, -66, 24, 50, 1, 0, 0),
                new Part(-188, -129, 51, 72, 0.35, -0.3, 0.16),
                new Part(-161, -154, 18, 23, 1, -0.16, 0.18),
                new Part(-68, -64, 17, 19, 1.5, 0.33, 0.2));

        static boolean holds(Place place) {
            return PARTS.stream().anyMatch(part -> part.holds(place));
        }

        @Override
        public boolean shows(Place place) {
            return holds(place);
        }

        @Override
        public Projection around(Place place) {
            return PARTS.stream().filter(part -> part.holds(place)).findFirst().orElse(PARTS.get(0));
        }

        @Override
        public Point2D.Double apply(double longitude, double latitude) {
            return around(Place.at(latitude, longitude)).apply(longitude, latitude);
        }
    }
}
