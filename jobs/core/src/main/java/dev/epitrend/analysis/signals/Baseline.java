package dev.epitrend.analysis.signals;

import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import org.jspecify.annotations.Nullable;

/** The past weeks from which a week is expected, each with its season. */
final class Baseline {
    /** Season 0 is the time of year of the week that is judged. */
    static final int SEASONS = 10;

    private static final int LEAST_YEARS = 3;
    private static final int MOST_YEARS = 5;
    private static final int HALF_WINDOW = 3;
    /** How far back it can reach. */
    static final int MOST_WEEKS = MOST_YEARS * Period.WEEKS + 1 + HALF_WINDOW;
    /** So that an outbreak that is under way does not raise its own expectation. */
    private static final int RECENT_LEFT_OUT = 26;

    /** With excluded times, fewer weeks than this say too little. */
    private static final int LEAST_WEEKS = 52;

    /** The reported weeks, oldest first. Time counts from the week that is judged. */
    final int[] times;

    final int[] seasons;
    final double[] counts;
    /** Each week's denominator, as a multiple of that of the week that is judged. */
    final double[] exposures;

    int size;

    private Baseline(int weeks) {
        times = new int[weeks];
        seasons = new int[weeks];
        counts = new double[weeks];
        exposures = new double[weeks];
    }

    /** Null without three years of history, or if more than a tenth of what is not excluded is unreported. */
    static @Nullable Baseline of(double[] counts, double[] exposures, boolean[] excluded, int at, int firstDay) {
        int[] references = new int[MOST_YEARS + 1];
        references[0] = at;
        int years = 0;
        while (years < MOST_YEARS) {
            int daysBack = firstDay - Days.of(Days.date(firstDay).minusYears(years + 1L));
            int reference = at - (daysBack + Days.WEEK / 2) / Days.WEEK;
            if (reference < HALF_WINDOW) {
                break;
            }
            references[++years] = reference;
        }
        if (years < LEAST_YEARS) {
            return null;
        }
        int end = at - RECENT_LEFT_OUT;
        Baseline baseline = new Baseline(end - (references[years] - HALF_WINDOW));
        int wanted = 0;
        boolean inSeason = false;
        for (int year = years; year > 0; year--) {
            int week = references[year] - HALF_WINDOW;
            int gap = references[year - 1] - references[year] - (2 * HALF_WINDOW + 1);
            for (int season = 0; season < SEASONS; season++) {
                int length = season == 0
                        ? 2 * HALF_WINDOW + 1
                        : gap / (SEASONS - 1) + (season <= gap % (SEASONS - 1) ? 1 : 0);
                for (int stop = Math.min(end, week + length); week < stop; week++) {
                    if (!excluded[week]) {
                        baseline.add(week - at, season, counts[week], exposures[week] / exposures[at]);
                        wanted++;
                        inSeason |= season == 0;
                    }
                }
            }
        }
        return inSeason && wanted >= LEAST_WEEKS && 10 * baseline.size >= 9 * wanted ? baseline : null;
    }

    private void add(int time, int season, double count, double exposure) {
        if (!Double.isNaN(count)) {
            times[size] = time;
            seasons[size] = season;
            exposures[size] = exposure;
            counts[size++] = count;
        }
    }

    double highest() {
        double highest = 0;
        for (int i = 0; i < size; i++) {
            highest = Math.max(highest, counts[i]);
        }
        return highest;
    }
}
