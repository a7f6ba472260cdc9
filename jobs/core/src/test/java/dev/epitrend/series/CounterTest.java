package dev.epitrend.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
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

class CounterTest {
    @ParameterizedTest
    @CsvSource({"HOLD, 10 5 0 0 3", "KEEP, 10 5 -3 2 4", "ZERO, 10 5 0 2 4"})
    void aTotalThatFallsFollowsThePolicy(CorrectionPolicy policy, String expected) {
        var counter = new Counter(policy);
        long[] totals = {10, 15, 12, 14, 18};

        assertThat(IntStream.range(0, totals.length).mapToObj(day -> "" + counter.runningTotal(day, totals[day])))
                .containsExactly(expected.split(" "));
        assertThat(counter.corrections()).containsExactly(new Correction(2, -3, ""));
    }

    private static Values spread(long... weeks) {
        return new Values(Period.weeksFrom(DayOfWeek.THURSDAY), Kind.COUNTS, 0, weeks).daily();
    }

    @Test
    void aWeeksRemainderGoesToItsLastDays() {
        assertThat(spread(10, -2)).isEqualTo(Values.ofDays(0, 1, 1, 1, 1, 2, 2, 2, -1, -1, 0, 0, 0, 0, 0));
    }

    @Property(seed = "1")
    void spreadingKeepsAWeeksSum(@ForAll @LongRange(min = -1_000_000_000_000L, max = 1_000_000_000_000L) long count) {
        assertThat(spread(count).total()).isEqualTo(count);
        assertThat(spread(count).count(6) - spread(count).count(0)).isBetween(0L, 1L);
    }

    @Property(seed = "2")
    void heldCountsAddUpToTheHighestTotal(@ForAll @Size(min = 1) List<@IntRange(max = 1000) Integer> totals) {
        var counter = new Counter(CorrectionPolicy.HOLD);

        assertThat(totals.stream()
                        .mapToLong(total -> counter.runningTotal(0, total))
                        .sum())
                .isEqualTo(Collections.max(totals).longValue());
    }
}
