package dev.epitrend.analysis.forecast;

import dev.epitrend.series.Stratum;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** What a {@link Lead} says of one stratum's series. What it says of a period depends on no later one. */
final class Guide implements Serializable {
    static final int FEATURES = 5;

    /** The ratio of the two measures is compared with that of so many periods before. */
    private static final int COMPARED = 6;
    /** Their likeness is that of the growth over so many periods, since a single one's is mostly noise. */
    private static final int GROWTH_PERIODS = 3;
    /** So much squared growth that the two do not share is imagined before any is seen. */
    private static final double IMAGINED = 0.3;

    /** Over so many periods, two unrelated epidemics may by chance be half alike. */
    private static final double CHANCE_PERIODS = 20;

    private static final double MOST_CHANGE = 1;

    private final Lead lead;
    private final Peers theirs;
    private final Peers ours;
    private final double[] likeness;
    /** By period: our growth for each unit of theirs. */
    private final double[] scale;

    Guide(Lead lead, Stratum stratum, Peers ours) {
        this.lead = lead;
        this.theirs = lead.peersOf(stratum);
        this.ours = ours;
        this.likeness = new double[ours.length()];
        this.scale = new double[ours.length()];
        double both = 0;
        double own = IMAGINED;
        double other = IMAGINED;
        int compared = 0;
        for (int at = 0; at < likeness.length; at++) {
            int slot = ours.first() + at;
            double mine = ours.index(slot) - ours.index(slot - GROWTH_PERIODS);
            double its = theirs.index(slot) - theirs.index(slot - GROWTH_PERIODS);
            if (speaksAt(slot, false) && theirs.isReported(slot - GROWTH_PERIODS + 1) && !Double.isNaN(mine + its)) {
                compared++;
                both += mine * its;
                own += mine * mine;
                other += its * its;
            }
            double explained = both > 0 ? both * both / (own * other) : 0;
            likeness[at] = compared == 0 ? 0 : Math.max(0, explained - (1 - explained) * CHANCE_PERIODS / compared);
            scale[at] = Math.sqrt(own / other);
        }
    }

    /** In the order of the features. A lead that has moved with the series is believed to be the better witness of the present. */
    static double[] prior(int horizon) {
        double growth = Feature.periodsOfGrowth(horizon);
        return new double[] {0.7, 0.6, 0.35 * growth, 0.15 * growth, 0.15 * growth};
    }

    /** The share of our growth up to that period that the lead's explains, beyond what chance would. */
    double likeness(int slot) {
        return Double.isNaN(ours.index(slot)) ? 0 : likeness[slot - ours.first()];
    }

    /** In a replay, a lead counts only once it has been published. */
    boolean speaksAt(int slot, boolean replayed) {
        return theirs.isReported(slot)
                && !lead.isMissed(slot)
                && !Double.isNaN(ours.index(slot))
                && (!replayed || lead.wasPublishedBy(slot));
    }

    /**
     * How the lead's ratio to us has moved, for all places and for this one; then its last two steps, and this place's own.
     * Each is a difference from what is known without it, so that 0 is no news.
     */
    double[] features(Track track, int slot) {
        double size = scale[slot - ours.first()];
        IntToDoubleFunction common = at -> theirs.isReported(at) ? size * theirs.index(at) : Double.NaN;
        Lead.Course course = lead.of(track.key);
        IntToDoubleFunction own = at -> course == null ? Double.NaN : size * course.log(at);
        double commonGap = gap(at -> common.applyAsDouble(at) - ours.index(at), slot);
        double[] row = {
            commonGap,
            gap(at -> own.applyAsDouble(at) - track.log(at), slot) - commonGap,
            step(common, slot) - step(ours::index, slot),
            step(common, slot - 1) - step(ours::index, slot - 1),
            course == null
                    ? 0
                    : course.trust(slot)
                            * (step(own, slot)
                                    - step(common, slot)
                                    + (step(own, slot - 1) - step(common, slot - 1)) / 2)
        };
        Arrays.setAll(row, i -> likeness(slot) * Situation.clip(row[i], MOST_CHANGE));
        return row;
    }

    private static double step(IntToDoubleFunction log, int slot) {
        return log.applyAsDouble(slot) - log.applyAsDouble(slot - 1);
    }

    private static double gap(IntToDoubleFunction ratio, int slot) {
        double sum = 0;
        int periods = 0;
        for (int at = slot - COMPARED; at < slot; at++) {
            double each = ratio.applyAsDouble(at);
            sum += Double.isFinite(each) ? each : 0;
            periods += Double.isFinite(each) ? 1 : 0;
        }
        return ratio.applyAsDouble(slot) - sum / periods;
    }
}
