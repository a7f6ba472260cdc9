package dev.epitrend.series;

import static dev.epitrend.series.DailySeries.UNREPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyCounterTest {
    @ParameterizedTest
    @CsvSource({"HOLD, 10 5 0 0 3", "KEEP, 10 5 -3 2 4", "ZERO, 10 5 0 2 4"})
    void aTotalThatFallsFollowsThePolicy(CorrectionPolicy policy, String expected) {
        var counter = new DailyCounter(new DayRange(0, 4), policy);
        long[] totals = {10, 15, 12, 14, 18};
        IntStream.range(0, totals.length).forEach(day -> counter.runningTotal(day, totals[day]));

        assertThat(counter.series())
                .isEqualTo(new DailySeries(
                        0,
                        Arrays.stream(expected.split(" "))
                                .mapToLong(Long::parseLong)
                                .toArray()));
        assertThat(counter.corrections()).containsExactly(new Correction(2, -3));
    }

    @Test
    void aRiseOverAGapFallsOnTheDayThatReportsIt() {
        var counter = new DailyCounter(new DayRange(0, 2), CorrectionPolicy.HOLD);
        counter.runningTotal(0, 4);
        counter.runningTotal(2, 9);

        assertThat(counter.series()).isEqualTo(new DailySeries(0, 4, UNREPORTED, 5));
    }

    @Test
    void aWeeksRemainderGoesToItsLastDays() {
        var counter = new DailyCounter(new DayRange(0, 13), CorrectionPolicy.KEEP);
        counter.weeklyCount(6, 10);
        counter.weeklyCount(13, -2);

        assertThat(counter.series()).isEqualTo(new DailySeries(0, 1, 1, 1, 1, 2, 2, 2, -1, -1, 0, 0, 0, 0, 0));
    }

    @Property(seed = "1")
    void spreadingKeepsAWeeksSum(@ForAll @LongRange(min = -1_000_000_000_000L, max = 1_000_000_000_000L) long count) {
        var counter = new DailyCounter(new DayRange(0, 6), CorrectionPolicy.KEEP);
        counter.weeklyCount(6, count);

        assertThat(counter.series().total()).isEqualTo(count);
        assertThat(counter.series().count(6) - counter.series().count(0)).isBetween(0L, 1L);
    }

    @Property(seed = "2")
    void heldCountsAddUpToTheHighestTotal(@ForAll @Size(min = 1) List<@IntRange(max = 1000) Integer> totals) {
        var counter = new DailyCounter(new DayRange(0, totals.size() - 1), CorrectionPolicy.HOLD);
        IntStream.range(0, totals.size()).forEach(day -> counter.runningTotal(day, totals.get(day)));

        assertThat(counter.series().total()).isEqualTo(Collections.max(totals).longValue());
    }
}
