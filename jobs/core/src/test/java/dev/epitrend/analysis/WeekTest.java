package dev.epitrend.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import java.time.DayOfWeek;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class WeekTest {
    @Test
    void describesTheDaysOfEachWeekThatTheSeriesCovers() {
        int friday = Days.of(LocalDate.of(2020, 3, 6));

        assertThat(Week.of(Values.ofDays(friday, 2, 4, 6, 9), DayOfWeek.MONDAY))
                .containsExactly(
                        new Week(friday - 4, 3, 4.0, 2.0, 2, 6), new Week(friday + 3, 1, 9.0, Double.NaN, 9, 9));
    }
}
