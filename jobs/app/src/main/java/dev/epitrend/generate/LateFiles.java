package dev.epitrend.generate;

import dev.epitrend.series.Days;
import dev.epitrend.store.CsvSink;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The weekly counts as reports that come late, and a map of their regions. */
final class LateFiles {
    /** The share of a week's cases that is known after 0, 1, … further weeks. */
    private static final double[] KNOWN = {0.62, 0.88, 0.96, 1};

    private static final int FIRST_DELAY = 3;
    private static final int ACROSS = 4;
    private static final int BENDS = 6;

    private LateFiles() {}

    static void reports(Scenario scenario, List<SeasonalFile.Disease> diseases, CsvSink csv) {
        csv.header(List.of("week", "reported", "region", "age", "cases", "disease"));
        diseases.forEach(disease -> reports(scenario, disease, csv));
    }

    private static void reports(Scenario scenario, SeasonalFile.Disease disease, CsvSink csv) {
        for (int week = 0; week < scenario.weeks(); week++) {
            int end = Days.of(SeasonalFile.FIRST_MONDAY.plusWeeks(week + 1L)) - 1;
            for (int delay = 0; delay < KNOWN.length && week + delay < scenario.weeks(); delay++) {
                long[] nation = new long[SeasonalFile.AGE_GROUPS.size()];
                for (int region = 0; region <= scenario.locations(); region++) {
                    long[] counts =
                            region == scenario.locations() ? nation : added(scenario, disease, region, week, delay);
                    for (int age = -1; age < counts.length; age++) {
                        long count = age < 0 ? Arrays.stream(counts).sum() : counts[age];
                        csv.date(end)
                                .date(end + FIRST_DELAY + delay * Days.WEEK)
                                .text(region == scenario.locations() ? "Total" : "Region " + (region + 1))
                                .text(age < 0 ? "00+" : SeasonalFile.AGE_GROUPS.get(age))
                                .integer(count)
                                .text(disease.label)
                                .endRow();
                    }
                    Arrays.setAll(nation, age -> nation[age] + counts[age]);
                }
            }
        }
    }

    private static long[] added(Scenario scenario, SeasonalFile.Disease disease, int region, int week, int delay) {
        // Some weeks are reported more slowly than others.
        double slowness = 0.8
                + 0.2 * new SplittableRandom(week).nextDouble()
                + 0.2 * new SplittableRandom(1000L * week + region).nextDouble();
        return Arrays.stream(SeasonalFile.counts(scenario, disease, region, week))
                .map(count -> known(count, delay, slowness) - known(count, delay - 1, slowness))
                .toArray();
    }

    private static long known(long count, int delay, double slowness) {
        return delay < 0 ? 0 : Math.round((double) count * (1 - slowness * (1 - KNOWN[delay])));
    }

    /** GeoJSON of an island in the open Atlantic: a grid, bent. */
    static String regions(int count) {
        return IntStream.range(0, count)
                .mapToObj(region -> {
                    String ring = IntStream.rangeClosed(0, 4 * BENDS)
                            .mapToObj(step -> {
                                double along = (double) (step % BENDS) / BENDS;
                                int side = step / BENDS % 4;
                                int row = region / ACROSS;
                                double x = region % ACROSS
                                        + (side == 0 ? along : side == 1 ? 1 : side == 2 ? 1 - along : 0);
                                double y = row + (side == 0 ? 0 : side == 1 ? along : side == 2 ? 1 : 1 - along);
                                return String.format(
                                        Locale.ROOT,
                                        "[%.3f,%.3f]",
                                        -40
                                                + 1.4 * x
                                                + 0.3 * StrictMath.sin(2.1 * y + x)
                                                + 0.07 * StrictMath.sin(9 * y + 4 * x),
                                        35
                                                - 0.8 * y
                                                + 0.2 * StrictMath.sin(1.7 * x + y)
                                                + 0.05 * StrictMath.sin(10 * x + 3 * y));
                            })
                            .collect(Collectors.joining(","));
                    return "{\"type\":\"Feature\",\"properties\":{\"name\":\"Region " + (region + 1)
                            + "\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}}";
                })
                .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "]}\n"));
    }
}
