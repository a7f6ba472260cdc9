package dev.epitrend.analysis.forecast;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Skill;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forecasts any series of the input, and replays its last year. */
public final class Forecaster implements Serializable {
    private static final int REPLAYED_ROUNDS = 4;
    /** With fewer reports, "no change" has no changes to take its interval from. */
    private static final int LEAST_REPORTS = 4;

    private final Surroundings setting;
    private final List<Ensemble> ensembles;

    /** By the periods that are replayed. */
    private final Map<Integer, Surroundings> earlier = new HashMap<>();

    /** The rounds are those of the panel's cuts, in their order. */
    public Forecaster(Panel panel, List<Round> rounds) {
        this.setting = panel.setting;
        this.ensembles = rounds.stream()
                .skip(rounds.size() - 1L - REPLAYED_ROUNDS)
                .map(round -> Ensemble.of(round, rounds, setting.year()))
                .toList();
        IntStream.range(ensembles.get(0).cut(), setting.newest())
                .forEach(slot -> earlier.put(slot, panel.asOf(slot).setting));
    }

    /** The period that a forecast of the series starts from: the newest or the one before. None if neither will do. */
    public static OptionalInt start(Track track, int newest) {
        return IntStream.of(newest, newest - 1).filter(track::canStartAt).findFirst();
    }

    public enum NoStart {
        SILENT,
        BELOW_ZERO,
        NEVER_ABOVE_ZERO
    }

    /** For a series without a {@link #start}. */
    public static NoStart whyNoStart(Track track, int newest) {
        return track.isBelowZero(newest) || track.isBelowZero(newest - 1)
                ? NoStart.BELOW_ZERO
                : Double.isNaN(track.value(newest)) && Double.isNaN(track.value(newest - 1))
                        ? NoStart.SILENT
                        : NoStart.NEVER_ABOVE_ZERO;
    }

    /** The quantiles of each period after the newest; none if the series has no {@link #start}. */
    public List<double[]> forecast(Track track) {
        OptionalInt start = start(track, setting.newest());
        if (start.isEmpty()) {
            return List.of();
        }
        Situation now = setting.situation(track, setting.peersOf(track), start.getAsInt());
        return IntStream.rangeClosed(1, setting.horizons())
                .mapToObj(horizon ->
                        ensembles.get(ensembles.size() - 1).quantiles(now, horizon + setting.newest() - now.slot))
                .toList();
    }

    /** Takes a forecast that was made from what was known then. */
    @FunctionalInterface
    interface Replayed {
        void accept(Situation then, int horizon, double[] quantiles);
    }

    void replay(Track track, Replayed replayed) {
        for (int round = 0; round + 1 < ensembles.size(); round++) {
            for (int slot = ensembles.get(round).cut();
                    slot < ensembles.get(round + 1).cut();
                    slot++) {
                Track known = track.asOf(slot).orElse(null);
                if (known != null && known.canStartAt(slot) && known.reports(slot) >= LEAST_REPORTS) {
                    Situation then = setting.situation(
                            known, requireNonNull(earlier.get(slot)).peersOf(known), slot);
                    for (int horizon = 1; horizon <= setting.horizons(); horizon++) {
                        if (!Double.isNaN(track.value(slot + horizon))) {
                            replayed.accept(then, horizon, ensembles.get(round).quantiles(then, horizon));
                        }
                    }
                }
            }
        }
    }

    /** For each horizon. */
    public List<Skill> skill(Track track) {
        List<Skill.Sums> tallies =
                Stream.generate(Skill.Sums::new).limit(setting.horizons()).toList();
        replay(
                track,
                (then, horizon, quantiles) -> tallies.get(horizon - 1)
                        .add(
                                quantiles,
                                NoChange.quantiles(then.track, then.slot, horizon, (int) Math.round(setting.year())),
                                track.value(then.slot + horizon)));
        return tallies.stream().map(Skill.Sums::skill).toList();
    }
}
