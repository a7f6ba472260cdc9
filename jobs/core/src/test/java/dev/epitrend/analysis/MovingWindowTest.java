package dev.epitrend.analysis;

import static dev.epitrend.series.Values.UNREPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.Values;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MovingWindowTest {
    private static List<String> walk(int size, long... counts) {
        var days = new ArrayList<String>();
        for (var window = new MovingWindow(Values.ofDays(0, counts), size); window.advance(); ) {
            days.add(window.daysReported() + " " + window.average() + " " + window.percentIncrease());
        }
        return days;
    }

    @Test
    void theWindowIsShorterAtTheStart() {
        assertThat(walk(3, 2, 4, 6, 14))
                .containsExactly("1 2.0 NaN", "2 3.0 50.0", "3 4.0 33.333333333333336", "3 8.0 100.0");
    }

    @Test
    void anUnreportedDayAddsNothingAndStillCounts() {
        assertThat(walk(2, 4, UNREPORTED, UNREPORTED, 6))
                .containsExactly("1 4.0 NaN", "1 2.0 -50.0", "0 NaN NaN", "1 3.0 NaN");
    }

    @Test
    void thereIsNoIncreaseFromZeroOrBelow() {
        assertThat(walk(1, 0, -2, 5)).containsExactly("1 0.0 NaN", "1 -2.0 NaN", "1 5.0 NaN");
    }

    @Test
    void hugeSumsStayExact() {
        assertThat(walk(1, 30_000_000_000_000_000L, 40_000_000_000_000_000L).get(1))
                .endsWith(" " + 100.0 / 3);
    }
}
