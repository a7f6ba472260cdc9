package dev.epitrend.analysis.signals;

import dev.epitrend.series.Kind;
import dev.epitrend.series.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the unusual weeks of one series into episodes. */
public final class EpisodeSearch {
    private static final int TRACED_WEEKS = 52;
    private static final int YEAR_WEEKS = 52;
    private static final int AROUND = 2;
    private static final int QUIET_WEEKS = 2;
    private static final Detector.Standing NOTHING =
            new Detector.Standing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);

    private final Values values;
    private final Values cases;
    private final List<Detector> detectors;
    private final IntPredicate inDoubt;

    /**
     * Of the detectors that find a week unusual, the first gives the reason.
     *
     * @param cases what an episode adds up: the counts, or a proportion's numerators
     */
    public EpisodeSearch(Values values, Values cases, List<Detector> detectors, IntPredicate inDoubt) {
        this.values = values;
        this.cases = cases;
        this.detectors = detectors;
        this.inDoubt = inDoubt;
    }

    /** In order: all that had not ended by the given week, and maybe some that had. */
    public List<Episode> since(int from, int newest) {
        int last = Math.min(newest, values.last());
        List<Episode> found = new ArrayList<>();
        for (int week = start(Math.max(values.first(), newest - TRACED_WEEKS + 1), from); week <= last; week++) {
            Episode.Reason reason = reason(week);
            if (reason != null) {
                Episode episode = follow(week, reason, last);
                found.add(episode);
                week = Math.min(episode.endedIn(), last);
            }
        }
        return found;
    }

    /** No episode outlasts two quiet weeks below every threshold that may stand, so the fits before those are spared. */
    private int start(int earliest, int from) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int week = earliest; week <= Math.min(from, values.last()); week++) {
            lowest = Math.min(lowest, standing(week).calm());
        }
        for (int week = Math.min(from, values.last()); week > earliest; week--) {
            if (isQuiet(week, lowest) && isQuiet(week + 1, lowest)) {
                return week;
            }
        }
        return earliest;
    }

    private boolean isQuiet(int week, double calm) {
        return isSettled(week) && !goesOn(week, calm);
    }

    private boolean isSettled(int week) {
        return !Double.isNaN(values.at(week)) && !inDoubt.test(week);
    }

    private boolean goesOn(int week, double threshold) {
        return values.at(week) > threshold || reason(week) != null;
    }

    private Detector.Standing standing(int week) {
        return detectors.stream()
                .flatMap(detector -> detector.standing(week).stream())
                .findFirst()
                .orElse(NOTHING);
    }

    private Episode.@Nullable Reason reason(int week) {
        return detectors.stream()
                .flatMap(detector -> detector.find(week).stream())
                .findFirst()
                .map(Detector.Finding::reason)
                .orElse(null);
    }

    private Episode follow(int first, Episode.Reason reason, int newest) {
        Detector.Standing standing = standing(first);
        int last = first;
        int quiet = 0;
        int week = first;
        while (quiet < QUIET_WEEKS && week < newest) {
            Detector.Standing now = wasAsHighAYearBefore(++week, standing.threshold()) ? NOTHING : standing;
            if (goesOn(week, now.threshold())) {
                last = week;
                quiet = 0;
            } else if (isQuiet(week, now.calm())) {
                quiet++;
            }
        }
        double expected = 0;
        for (int each = first; each <= last; each++) {
            expected += !values.isReported(each)
                    ? 0
                    : Double.isNaN(standing.expected()) ? expected(each) : standing.expected();
        }
        return over(first, last, expected, reason, quiet == QUIET_WEEKS ? week : Episode.LASTING);
    }

    /** Then it may be the season, which a threshold from the quiet weeks before it says nothing about. */
    private boolean wasAsHighAYearBefore(int week, double threshold) {
        return IntStream.rangeClosed(-AROUND, AROUND)
                        .filter(shift -> values.at(week - YEAR_WEEKS + shift) > threshold)
                        .count()
                > AROUND;
    }

    private double expected(int week) {
        return detectors.stream()
                .mapToDouble(detector -> detector.expected(week))
                .filter(expected -> !Double.isNaN(expected))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** With the cases that those weeks hold now. */
    public Episode over(int first, int last, double expected, Episode.Reason reason, int endedIn) {
        double sum = cases.kind() == Kind.COUNTS ? 0 : Double.NaN;
        double peak = 0;
        for (int week = first; week <= last; week++) {
            sum += cases.at(week) > 0 ? cases.at(week) : 0;
            peak = values.at(week) > peak ? values.at(week) : peak;
        }
        return new Episode(first, last, sum, expected, peak, reason, endedIn);
    }

    /** The last week up to the newest that is reported and not in doubt. */
    public int newestSettled(int newest) {
        int week = Math.min(newest, values.last());
        while (week >= values.first() && !isSettled(week)) {
            week--;
        }
        return week;
    }
}
