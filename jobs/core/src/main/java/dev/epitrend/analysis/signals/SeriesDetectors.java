package dev.epitrend.analysis.signals;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Series;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** All that judges one series. Where it is a sum whose parts changed, a comparison must also hold for those that stayed. */
public final class SeriesDetectors {
    private final Series series;
    private final Rules rules;
    private final Observations seen;
    private final @Nullable SignalDetector signals;
    private final UsualLevel usual;
    /** In the order of their reasons. */
    private final List<Detector> comparing = new ArrayList<>();

    private final Map<List<Integer>, Optional<SeriesDetectors>> ofCommonParts = new HashMap<>();

    /**
     * What a run's options and its measure say.
     *
     * @param limits the upper tier first
     * @param leftOutOfFit the times that Farrington's baseline lacks
     * @param notUsual the times that say nothing of what earlier years had
     * @param firstCase the first week in which any series of the measure has a case
     */
    public record Rules(
            List<Limit> limits,
            int leastCases,
            int leastDenominator,
            Exclusions leftOutOfFit,
            Exclusions notUsual,
            int firstCase)
            implements Serializable {}

    public SeriesDetectors(Series series, Observations seen, Rules rules) {
        this.series = series;
        this.rules = rules;
        this.seen = seen;
        this.usual = new UsualLevel(seen, rules.notUsual());
        this.signals = hasSignals(seen.values().kind(), seen.period())
                ? new SignalDetector(seen, rules.leastCases(), rules.leftOutOfFit())
                : null;
        if (signals != null && seen.isCounts()) {
            comparing.add(new FirstCasesDetector(seen.values(), rules.firstCase()));
        }
        comparing.add(new AboveUsualDetector(seen, rules.notUsual(), rules.leastCases()));
        if (signals != null) {
            comparing.add(signals);
        }
    }

    public static boolean hasSignals(Kind kind, Period period) {
        return kind != Kind.RATES && !period.equals(Period.MONTH);
    }

    /** It judges the series as it is, whatever its parts. None for rates and for months. */
    public Optional<SignalDetector> signals() {
        return Optional.ofNullable(signals);
    }

    public EpisodeSearch search(IntPredicate inDoubt, int newest) {
        List<Detector> all = new ArrayList<>();
        rules.limits().forEach(limit -> all.add(new LimitDetector(seen, limit)));
        boolean changing = series.hasChangingParts();
        for (int i = 0; i < comparing.size(); i++) {
            int kind = i;
            all.add(
                    changing
                            ? new CommonPartsDetector(
                                    new CommonPartsDetector.Judged(seen, comparing.get(kind)),
                                    (week, from) -> commonParts(week, from)
                                            .map(common -> new CommonPartsDetector.Judged(
                                                    common.seen, common.comparing.get(kind))))
                            : comparing.get(kind));
        }
        return new EpisodeSearch(
                seen,
                all,
                week -> commonParts(week, usual.comparedFrom(week))
                        .filter(common -> common.usual.covers(week))
                        .isPresent(),
                inDoubt,
                newest);
    }

    private Optional<SeriesDetectors> commonParts(int week, int from) {
        return ofCommonParts.computeIfAbsent(
                List.of(week, from),
                first -> series.likeForLike(seen.period(), week, from)
                        .map(common -> common.equals(series)
                                ? this
                                : new SeriesDetectors(
                                        common,
                                        Observations.of(
                                                common,
                                                common.periods(seen.period().firstDay()),
                                                rules.leastDenominator()),
                                        rules)));
    }
}
