package dev.epitrend.generate;

import dev.epitrend.series.Days;
import dev.epitrend.store.CsvSink;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Weekly counts by region and age group, with a wave each winter, in the Robert Koch Institute's layout. */
final class SeasonalFile {
    static final List<String> AGE_GROUPS = List.of("00-14", "15-59", "60+");
    private static final double[] AGE_SHARES = {0.3, 0.5, 0.2};
    private static final double WEEKS_PER_YEAR = 365.25 / Days.WEEK;
    static final LocalDate FIRST_MONDAY = LocalDate.of(2020, 1, 6);
    private static final int OUTBREAK_WEEKS = 3;

    /** Only of the first is there an outbreak, in the first region in the last weeks. */
    enum Disease {
        INFLUENZA("Influenza", 0),
        RSV("RSV", 5),
        COVID("COVID-19", 16);

        final String label;
        private final int weeksEarly;

        Disease(String label, int weeksEarly) {
            this.label = label;
            this.weeksEarly = weeksEarly;
        }
    }

    private SeasonalFile() {}

    static void write(Scenario scenario, CsvSink csv) {
        csv.header(List.of("Meldewoche", "Region", "Altersgruppe", "Fallzahl"));
        for (int week = 0; week < scenario.weeks(); week++) {
            LocalDate monday = FIRST_MONDAY.plusWeeks(week);
            String label = String.format(
                    Locale.ROOT,
                    "%d-W%02d",
                    monday.get(IsoFields.WEEK_BASED_YEAR),
                    monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            long[] nation = new long[AGE_GROUPS.size()];
            for (int region = 0; region < scenario.locations(); region++) {
                long[] counts = counts(scenario, region, week);
                Arrays.setAll(nation, age -> nation[age] + counts[age]);
                rows(csv, label, "Region " + (region + 1), counts);
            }
            rows(csv, label, "Total", nation);
        }
    }

    /** A sentinel laboratory's tests for influenza, by region and without a total. */
    static void tests(Scenario scenario, CsvSink csv) {
        csv.header(List.of("week", "region", "coast", "positive", "tests"));
        for (int week = 0; week < scenario.weeks(); week++) {
            for (int region = 0; region < scenario.locations(); region++) {
                long positive = Arrays.stream(counts(scenario, region, week)).sum() / 4;
                long negative = Arrays.stream(counts(scenario, Disease.RSV, region, week))
                                        .sum()
                                / 8
                        + new SplittableRandom(1000L * week + region).nextInt(60, 120);
                csv.date(Days.of(FIRST_MONDAY.plusWeeks(week + 1L)) - 1)
                        .text("Region " + (region + 1))
                        .text(region % 4 < 2 ? "West" : "East")
                        .integer(positive)
                        .integer(positive + negative)
                        .endRow();
            }
        }
    }

    /** Deaths from all causes, which follow the winters, and rise with the first region's outbreak. */
    static void deaths(Scenario scenario, CsvSink csv) {
        csv.header(List.of("week", "region", "deaths"));
        for (int week = 0; week < scenario.weeks(); week++) {
            for (int region = 0; region < scenario.locations(); region++) {
                boolean struck = region == 0 && week >= scenario.weeks() - OUTBREAK_WEEKS;
                double mean = (150 + 20 * region) * (1 + 0.2 * waves(scenario.seed(), week)) * (struck ? 1.4 : 1);
                csv.date(Days.of(FIRST_MONDAY.plusWeeks(week + 1L)) - 1)
                        .text("Region " + (region + 1))
                        .integer(Math.round(
                                mean + Math.sqrt(mean) * normal(new SplittableRandom(7000L * week + region))))
                        .endRow();
            }
        }
    }

    /** As the publisher does: all ages as 00+, and no row for a count of 0. */
    private static void rows(CsvSink csv, String week, String region, long[] counts) {
        for (int age = -1; age < counts.length; age++) {
            long count = age < 0 ? Arrays.stream(counts).sum() : counts[age];
            if (count > 0) {
                csv.text(week)
                        .text(region)
                        .text(age < 0 ? "00+" : AGE_GROUPS.get(age))
                        .integer(count)
                        .endRow();
            }
        }
    }

    static long[] counts(Scenario scenario, int region, int week) {
        return counts(scenario, Disease.INFLUENZA, region, week);
    }

    @SuppressWarnings("EnumOrdinal") // only a seed of its own for each
    static long[] counts(Scenario scenario, Disease disease, int region, int week) {
        SplittableRandom place = new SplittableRandom((scenario.seed() + disease.ordinal()) * 1_000_003 + region);
        double size = StrictMath.pow(10, 2 + 1.3 * place.nextDouble());
        double level = size
                * (0.05
                        + waves(
                                scenario.seed() + disease.ordinal(),
                                week + disease.weeksEarly - 4 * place.nextDouble()));
        int intoOutbreak = week - (scenario.weeks() - OUTBREAK_WEEKS) + 1;
        level *= disease == Disease.INFLUENZA && region == 0 && intoOutbreak > 0 ? 1 + 2.5 * intoOutbreak : 1;
        SplittableRandom random = new SplittableRandom(place.nextLong() + 0x2545F4914F6CDD1DL * week);
        double expected = level * StrictMath.exp(0.08 * normal(random));
        return Arrays.stream(AGE_SHARES)
                .map(share -> share * expected)
                .mapToLong(mean -> Math.max(0, Math.round(mean + Math.sqrt(mean) * normal(random))))
                .toArray();
    }

    /** Each winter has a peak of its own height and time, which the regions share. */
    private static double waves(long seed, double week) {
        double sum = 0;
        long nearest = Math.round(week / WEEKS_PER_YEAR);
        for (long winter = nearest - 1; winter <= nearest + 1; winter++) {
            SplittableRandom random = new SplittableRandom(seed * 7919 + winter);
            double distance =
                    (week - (double) winter * WEEKS_PER_YEAR - 4 * random.nextDouble()) / (4 + 2 * random.nextDouble());
            sum += (0.7 + 0.6 * random.nextDouble()) * StrictMath.exp(-distance * distance / 2);
        }
        return sum;
    }

    private static double normal(SplittableRandom random) {
        return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
    }
}
