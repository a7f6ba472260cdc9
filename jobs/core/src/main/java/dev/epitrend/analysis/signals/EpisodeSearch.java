package dev.epitrend.analysis.signals;

import static java.util.Objects.requireNonNull;

import dev.epitrend.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the unusual weeks of one series into episodes. */
public final class EpisodeSearch {
    private static final int AROUND = 2;
    private static final int QUIET_WEEKS = 2;
    private static final Detector.Standing NOTHING =
            new Detector.Standing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Observations seen;
    private final List<Detector> detectors;
    private final IntPredicate usual;
    private final IntPredicate inDoubt;
    private final int newest;

    /** Of the detectors that find a week unusual, the first gives the reason. The newest week is the measure's. */
    public EpisodeSearch(
            Observations seen, List<Detector> detectors, IntPredicate usual, IntPredicate inDoubt, int newest) {
        this.seen = seen;
        this.detectors = detectors;
        this.usual = usual;
        this.inDoubt = inDoubt;
        this.newest = newest;
    }

    /** In order: all of the last year that had not ended by the given week, and maybe some that had. */
    public List<Episode> since(int from) {
        List<Episode> found = new ArrayList<>();
        int earliest = Math.max(seen.values().first(), newest - seen.period().slotsInYear() + 1);
        for (int week = start(earliest, Math.min(from, lastWeek())); week <= lastWeek(); week++) {
            for (Detector detector : detectors) {
                if (detector.begins(week)) {
                    Episode episode = follow(week, detector);
                    found.add(episode);
                    week = Math.min(episode.endedIn(), lastWeek());
                    break;
                }
            }
        }
        return found;
    }

    /** Whether anything could have raised an alarm in the newest week. */
    public boolean judgesNewest() {
        return seen.values().isReported(newest) && detectors.stream().anyMatch(detector -> detector.judges(newest));
    }

    /** The last week up to the newest that is reported and not in doubt. */
    public int newestSettled() {
        int week = lastWeek();
        while (week >= seen.values().first() && !isSettled(week)) {
            week--;
        }
        return week;
    }

    public Observations seen() {
        return seen;
    }

    private int lastWeek() {
        return Math.min(newest, seen.values().last());
    }

    /** No episode outlasts two quiet weeks below every threshold that may stand, so the fits before those are spared. */
    private int start(int earliest, int from) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int week = earliest; week <= from; week++) {
            for (Detector detector : detectors) {
                lowest =
                        Math.min(lowest, detector.standing(week).orElse(NOTHING).calm());
            }
        }
        for (int week = from; week > earliest; week--) {
            if (isQuiet(week, lowest) && isQuiet(week + 1, lowest)) {
                return week;
            }
        }
        return earliest;
    }

    private boolean isQuiet(int week, double calm) {
        return isSettled(week)
                && seen.value(week) <= calm
                && detectors.stream().allMatch(detector -> detector.find(week).isEmpty());
    }

    private boolean isSettled(int week) {
        return seen.values().isReported(week) && !inDoubt.test(week);
    }

    private Episode follow(int first, Detector opener) {
        Detector holder = detectors.stream()
                .filter(detector -> detector.standing(first).isPresent())
                .findFirst()
                .orElse(opener);
        Detector.Standing standing = holder.standing(first).orElse(NOTHING);
        boolean[] begun = new boolean[detectors.size()];
        Episode.Grounds grounds = null;
        int last = first;
        int quiet = 0;
        int week = first - 1;
        while (quiet < QUIET_WEEKS && week < lastWeek()) {
            Detector.Finding finding = finding(++week, begun);
            Detector.Standing now = seen.value(week) > standing.calm()
                            && !wasAsHighAYearBefore(week, standing.threshold())
                            && holder.stands(first, week)
                    ? standing
                    : NOTHING;
            boolean held = seen.value(week) > now.threshold();
            if (finding != null || held) {
                grounds = grounds(grounds, week, finding, held ? now.threshold() : Double.NaN);
                last = week;
                quiet = 0;
            } else if (isSettled(week) && seen.value(week) <= now.calm()) {
                quiet++;
            }
        }
        return episode(
                first,
                last,
                quiet == QUIET_WEEKS ? week : Episode.LASTING,
                requireNonNull(grounds),
                each -> expected(
                        first, each, opener.find(first).orElseThrow().reason().isLimit() ? holder : opener));
    }

    /** That of the first detector which has begun in this episode, and finds the week unusual. */
    private Detector.@Nullable Finding finding(int week, boolean[] begun) {
        Detector.Finding first = null;
        for (int i = 0; i < begun.length; i++) {
            begun[i] = begun[i] || detectors.get(i).begins(week);
            first = first == null && begun[i] ? detectors.get(i).find(week).orElse(null) : first;
        }
        return first;
    }

    /** After one more week, which has a finding, or is above a threshold that stands, or both. */
    private static Episode.Grounds grounds(
            Episode.@Nullable Grounds before, int week, Detector.@Nullable Finding finding, double standing) {
        Limit.Reached reached = finding == null ? null : finding.reached();
        double threshold =
                finding != null && (reached != null || Double.isNaN(standing)) ? finding.threshold() : standing;
        if (before == null || (reached != null && reached.limit().tier().compareTo(before.reason()) < 0)) {
            return new Episode.Grounds(requireNonNull(finding).reason(), week, threshold, reached);
        }
        Limit.Reached highest = before.reached();
        boolean higher = reached != null
                && highest != null
                && reached.limit().equals(highest.limit())
                && reached.figure() > highest.figure();
        return new Episode.Grounds(before.reason(), before.since(), threshold, higher ? reached : highest);
    }

    /** Then it may be the season, which a threshold from the quiet weeks before it says nothing about. */
    private boolean wasAsHighAYearBefore(int week, double threshold) {
        return IntStream.rangeClosed(-AROUND, AROUND)
                        .filter(shift -> seen.value(week - Period.WEEKS + shift) > threshold)
                        .count()
                > AROUND;
    }

    /** Where that detector has no expectation, the last one that has gives it, since those are the finer. */
    private double expected(int first, int week, Detector preferred) {
        double expected = preferred.expected(first, week);
        for (int i = detectors.size() - 1; i >= 0 && Double.isNaN(expected); i--) {
            expected = detectors.get(i).expected(first, week);
        }
        return expected;
    }

    /** One that revised figures have done away with, with the cases that its weeks hold now. */
    public Episode revisedAway(int first, int last, double expected, Episode.Reason reason) {
        Episode now =
                episode(first, last, newest, new Episode.Grounds(reason, first, Double.NaN, null), week -> Double.NaN);
        Episode.Size size = now.size();
        return new Episode(
                first,
                last,
                newest,
                now.grounds(),
                new Episode.Size(
                        size.cases(),
                        expected,
                        size.denominator(),
                        Episode.Size.ratio(size.cases(), expected),
                        size.excess()),
                now.course(),
                false);
    }

    private Episode episode(
            int first, int last, int endedIn, Episode.Grounds grounds, IntToDoubleFunction expectation) {
        double expected = 0;
        List<Double> excess = new ArrayList<>();
        for (int week = first; week <= last; week++) {
            double own = seen.values().isReported(week) ? seen.asCases(expectation.applyAsDouble(week), week) : 0;
            expected += own;
            excess.add(seen.hasCases() ? seen.sum(week, week) - (Double.isNaN(own) ? 0 : own) : Double.NaN);
        }
        double sum = seen.sum(first, last);
        Limit.Reached reached = grounds.reached();
        double ratio = reached != null
                ? reached.figure() / reached.limit().value()
                : seen.hasCases() ? Episode.Size.ratio(sum, expected) : expected > 0 ? sum / expected : Double.NaN;
        return new Episode(
                first,
                last,
                endedIn,
                grounds,
                seen.hasCases()
                        ? new Episode.Size(sum, expected, seen.sumOfDenominators(first, last), ratio, excess)
                        : new Episode.Size(Double.NaN, Double.NaN, Double.NaN, ratio, excess),
                Course.of(seen, first, last, lastWeek(), this::isSettled),
                !grounds.reason().isAbsolute()
                        && IntStream.rangeClosed(first, last)
                                .filter(seen.values()::isReported)
                                .allMatch(usual));
    }
}
