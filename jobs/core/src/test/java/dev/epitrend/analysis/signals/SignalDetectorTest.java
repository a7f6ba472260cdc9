package dev.epitrend.analysis.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.series.Values;
import dev.epitrend.testing.Epidemics;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalDetectorTest {
    private static Optional<Signal> last(long... counts) {
        Values weeks = Epidemics.weeks(counts);
        return new SignalDetector(
                        Observations.of(Series.of(new SeriesKey("A", "", Stratum.NONE), weeks), weeks, 0),
                        5,
                        Exclusions.NONE)
                .judge(Epidemics.FIRST + counts.length - 1);
    }

    private static long[] weeks(int length, IntToLongFunction count) {
        return IntStream.range(0, length).mapToLong(count).toArray();
    }

    @Test
    void earsLeavesTwoWeeksBetweenItsBaselineAndTheWeek() {
        // The mean of 2, 4 ... 14 is 8, and their variance 56 / 3.
        Signal signal = last(2, 4, 6, 8, 10, 12, 14, 900, 900, 21).orElseThrow();

        assertThat(signal)
                .isEqualTo(new Signal(signal.week(), 21, 8, 8 + 3 * Math.sqrt(56.0 / 3), true, Signal.Method.EARS));
        assertThat(last(4, 6, 8, 10, 12, 14, 900, 900, 21)).isEmpty();
        assertThat(last(2, Values.UNREPORTED, 6, 8, 10, 12, 14, 9, 9, 21)).isEmpty();
    }

    @Test
    void anAlarmNeedsFiveCasesInFourWeeks() {
        assertThat(last(0, 0, 0, 0, 0, -3, 0, 0, 0, 4).orElseThrow())
                .extracting(Signal::threshold, Signal::alarm)
                .containsExactly(3.0, false);
        assertThat(last(0, 0, 0, 0, 0, -3, 0, 1, 0, 4).orElseThrow().alarm()).isTrue();
    }

    @Test
    void aFlatHistoryGivesPoissonsQuantile() {
        Signal signal = last(weeks(161, week -> 10)).orElseThrow();

        assertThat(signal.method()).isEqualTo(Signal.Method.FARRINGTON);
        assertThat(signal.expected()).isCloseTo(10, within(1e-9));
        assertThat(signal.threshold()).isEqualTo(18);
        assertThat(last(weeks(160, week -> 10)).orElseThrow().method()).isEqualTo(Signal.Method.EARS);
    }

    @Test
    void aTrendIsFollowedUnlessItExpectsMoreThanWasEverSeen() {
        assertThat(last(weeks(300, week -> Math.round(1e6 * Math.exp(-0.01 * week))))
                        .orElseThrow()
                        .expected())
                .isCloseTo(1e6 * Math.exp(-2.99), withinPercentage(0.01));
        assertThat(last(weeks(300, week -> Math.round(1e3 * Math.exp(0.01 * week))))
                        .orElseThrow()
                        .expected())
                .isLessThan(1e3 * Math.exp(2.5));
    }

    @Test
    void aPastOutbreakCountsForLittle() {
        // Unweighted, the season's mean would be about 38.
        assertThat(last(weeks(300, week -> week == 299 - 156 ? 1000 : 10))
                        .orElseThrow()
                        .expected())
                .isBetween(10.0, 11.0);
    }

    @Test
    void theFirstCasesAfterYearsOfNoneAreAnAlarm() {
        assertThat(last(weeks(300, week -> 0)).orElseThrow().threshold()).isNaN();
        assertThat(last(weeks(300, week -> week == 299 ? 5 : 0)).orElseThrow().alarm())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1", "250, 1", "40000, 1", "3, 2", "200, 5", "9000, 4", "500, 101", "3000000, 301"})
    void quantilesAreTheLibrarys(double mean, double dispersion) {
        int expected = dispersion == 1
                ? new PoissonDistribution(mean).inverseCumulativeProbability(0.99)
                : new PascalDistribution((int) (mean / (dispersion - 1)), 1 / dispersion)
                        .inverseCumulativeProbability(0.99);

        assertThat(CountQuantile.of(0.99, mean, dispersion)).isEqualTo(expected);
    }

    @Test
    void fewAlarmsAreFalseAndPlantedOutbreaksAreFound() {
        int falseAlarms = 0;
        int found = 0;
        for (int seed = 0; seed < 1000; seed++) {
            double level = 5 + seed % 200;
            long[] counts = Epidemics.seasonal(seed, level, 280 + seed % 52);
            falseAlarms += last(counts).orElseThrow().alarm() ? 1 : 0;
            counts[counts.length - 1] +=
                    Math.round(5 * Math.sqrt(3 * Epidemics.seasonalMean(level, counts.length - 1)));
            found += last(counts).orElseThrow().alarm() ? 1 : 0;
        }

        // The threshold is the 99% point of an estimate, and a whole number, so the rate is only roughly 1%.
        assertThat(falseAlarms).isBetween(1, 35);
        assertThat(found).isGreaterThan(950);
    }
}
