package dev.epitrend.analysis;

import dev.epitrend.series.Series;
import dev.epitrend.series.Values;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series' weeks or months as they are compared: with the nowcast where there is one, and without those that hold others' cases. */
public final class EpiCurve {
    private final Series series;
    private final Values periods;
    private final double[] values;
    private final double[] uncertainties;

    public EpiCurve(Series series, Values periods) {
        this.series = series;
        this.periods = periods;
        this.values = series.comparable(series.completed(periods)).toArray();
        this.uncertainties = new double[series.nowcast() == null ? 0 : values.length];
        Arrays.setAll(uncertainties, at -> series.uncertainty(periods.period().days(periods.first() + at)));
    }

    Series series() {
        return series;
    }

    /** As they were reported. */
    public Values periods() {
        return periods;
    }

    public int last() {
        return values.length - 1;
    }

    public double[] values() {
        return values;
    }

    /** NaN for a period that is finished. */
    public double nowcast(int at) {
        return at < uncertainties.length && !Double.isNaN(uncertainties[at]) ? values[at] : Double.NaN;
    }

    public double percentChange(int at) {
        return RecentGrowth.percentChange(values, at);
    }

    /** The nowcasts of neighbouring periods err together, so their share of the error is what raising them all does to the fit. */
    public @Nullable RecentGrowth growth(int at) {
        RecentGrowth growth = RecentGrowth.of(values, at, periods.kind());
        if (growth == null || Double.isNaN(nowcast(at))) {
            return growth;
        }
        RecentGrowth raised = RecentGrowth.of(
                IntStream.rangeClosed(at - RecentGrowth.PERIODS + 1, at)
                        .mapToDouble(i -> values[i] + (Double.isNaN(uncertainties[i]) ? 0 : uncertainties[i]))
                        .toArray(),
                RecentGrowth.PERIODS - 1,
                periods.kind());
        return raised == null
                ? growth
                : new RecentGrowth(growth.rate(), Math.hypot(growth.error(), raised.rate() - growth.rate()));
    }
}
