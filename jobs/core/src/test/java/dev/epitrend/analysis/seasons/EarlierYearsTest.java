package dev.epitrend.analysis.seasons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.analysis.seasons.EarlierYears.Likeness;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Values;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class EarlierYearsTest {
    private static final int JANUARY = 2024 * 12;

    /** The Januaries before 2024, the newest first. */
    private static Values januaries(long... counts) {
        long[] months = Values.unreported(12 * counts.length);
        for (int back = 1; back <= counts.length; back++) {
            months[months.length - 12 * back] = counts[back - 1];
        }
        return new Values(Period.MONTH, Kind.COUNTS, JANUARY - months.length, months);
    }

    @Test
    void weeksAndDaysGoBackByWholeWeeks() {
        Period weeks = Period.weeksFrom(DayOfWeek.SUNDAY);
        assertThat(IntStream.of(1, 2, 3, 10).map(back -> -EarlierYears.samePeriod(weeks, 0, back)))
                .containsExactly(52, 104, 157, 522);
        assertThat(EarlierYears.samePeriod(Period.DAY, 0, 3)).isEqualTo(-157 * 7);
    }

    @Test
    void theQuartilesAreThoseOfALibrary() {
        Percentile library = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (int years = 3; years <= 5; years++) {
            long[] counts = new Random(years).longs(years, 0, 1000).toArray();
            EarlierYears earlier =
                    new EarlierYears(januaries(counts), Exclusions.NONE, Likeness.ALWAYS).moveTo(JANUARY);
            library.setData(Arrays.stream(counts).asDoubleStream().toArray());
            assertThat(List.of(earlier.low(), earlier.median(), earlier.high(), earlier.highest()))
                    .containsExactly(
                            library.evaluate(25), library.evaluate(50), library.evaluate(75), library.evaluate(100));
        }
    }

    @Test
    void itTakesTheNewestFiveThatAreReportedAlikeAndNotExcluded() {
        int lastDay = Period.MONTH.end(JANUARY - 12);
        EarlierYears earlier = new EarlierYears(
                        januaries(900, Values.UNREPORTED, 800, 1, 2, 3, 4, 5, 700),
                        Exclusions.of(List.of(new DayRange(lastDay, lastDay))),
                        (slot, before) -> before != slot - 36)
                .moveTo(JANUARY);
        assertThat(List.of(earlier.lastYear(), earlier.median(), earlier.highest()))
                .containsExactly(900.0, 3.0, 5.0);
        assertThat(earlier.moveTo(JANUARY + 1).years()).isZero();
        assertThat(earlier.lastYear()).isNaN();
    }

    @Test
    void twoYearsWithinTheLastTenGiveNoRange() {
        long[] counts = Values.unreported(11);
        Arrays.fill(counts, 8, 11, 5);
        EarlierYears earlier = new EarlierYears(januaries(counts), Exclusions.NONE, Likeness.ALWAYS).moveTo(JANUARY);
        assertThat(earlier.years()).isEqualTo(2);
        assertThat(earlier.median()).isNaN();
    }
}
