package dev.epitrend.analysis.rt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.epitrend.series.Values;
import dev.epitrend.testing.Epidemics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReproductionTest {
    private static final SerialInterval INTERVAL = new SerialInterval(4.7, 2.9);

    private static List<double[]> estimates(long... cases) {
        var rows = new ArrayList<double[]>();
        new Reproduction(INTERVAL)
                .estimate(
                        Values.ofDays(0, cases),
                        (day, mean, low, high) -> rows.add(new double[] {day, mean, low, high}));
        return rows;
    }

    @Test
    void theWeightsKeepTheIntervalsMean() {
        double[] weights = INTERVAL.weights();

        assertThat(weights[0]).isZero();
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-9));
        assertThat(IntStream.range(0, weights.length)
                        .mapToDouble(day -> day * weights[day])
                        .sum())
                .isCloseTo(4.7, within(1e-8));
    }

    @Test
    void constantCountsGiveOne() {
        List<double[]> rows =
                estimates(LongStream.generate(() -> 100).limit(120).toArray());

        // The posterior has the shape 1 + 700 and the rate 0.2 + 700.
        var posterior = new GammaDistribution(701, 1 / 700.2);
        assertThat(rows.get(rows.size() - 1))
                .containsExactly(
                        new double[] {
                            119,
                            701 / 700.2,
                            posterior.inverseCumulativeProbability(0.025),
                            posterior.inverseCumulativeProbability(0.975)
                        },
                        within(1e-7));
    }

    @Test
    void aDayNeedsTwelveCasesInItsWindowAndBeforeIt() {
        assertThat(estimates(11, 1, 0, -5, Values.UNREPORTED, 0, 0, 12, 0, 0, 0, 0, 0, 0, 0))
                .map(row -> (int) row[0])
                .containsExactly(8, 9, 10, 11, 12, 13);
    }

    @ParameterizedTest
    @ValueSource(longs = {13, 99, 100, 5000, 1_000_000})
    void quantilesAreTheLibrarys(long shape) {
        var gamma = new GammaDistribution(shape, 1);

        assertThat(GammaQuantiles.low(shape))
                .isCloseTo(gamma.inverseCumulativeProbability(0.025), withinPercentage(1e-5));
        assertThat(GammaQuantiles.high(shape))
                .isCloseTo(gamma.inverseCumulativeProbability(0.975), withinPercentage(1e-5));
    }

    @Test
    void weeklyCountsGiveTheNumberOfASimulatedEpidemic() {
        var interval = new SerialInterval(4.7, 2.9);
        double[] weights = interval.weights();
        double[] days = new double[140];
        days[0] = 5000;
        for (int day = 1; day < days.length; day++) {
            for (int lag = 1; lag <= Math.min(day, weights.length - 1); lag++) {
                days[day] += (day < 70 ? 1.4 : 0.8) * weights[lag] * days[day - lag];
            }
        }
        Values weeks = Epidemics.weeks(IntStream.range(0, 20)
                .mapToLong(week ->
                        Math.round(Arrays.stream(days, 7 * week, 7 * week + 7).sum()))
                .toArray());
        var found = new HashMap<Integer, Double>();
        new Reproduction(interval)
                .estimateFromWeeks(
                        weeks,
                        (day, mean, low, high) -> found.put(day - weeks.days().first(), mean));
        assertThat(IntStream.range(35, 63))
                .allSatisfy(day -> assertThat(found.get(day)).isCloseTo(1.4, within(0.02)));
        assertThat(IntStream.range(98, 140))
                .allSatisfy(day -> assertThat(found.get(day)).isCloseTo(0.8, within(0.02)));
    }
}
