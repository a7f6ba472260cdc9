package dev.epitrend.series;

import static dev.epitrend.series.Values.UNREPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.platform.text.Names;
import java.time.DayOfWeek;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void aSumIsUnreportedOnlyWhereEveryPartIs() {
        var sum = Values.sum(
                List.of(Values.ofDays(0, 1, UNREPORTED, UNREPORTED), Values.ofDays(1, 2), Values.ofDays(4, 3)));

        assertThat(sum).isEqualTo(Values.ofDays(0, 1, 2, UNREPORTED, UNREPORTED, 3));
    }

    @Test
    void namesSortByCodePoint() {
        assertThat(Stream.of("\ud83d\ude00", "a", "\uff21", "Z", "Å").sorted(Names::compare))
                .containsExactly("Z", "a", "Å", "\uff21", "\ud83d\ude00");
    }

    @Property(seed = "3")
    void aWeekStartsOnItsWeekday(@ForAll @IntRange(min = -30_000, max = 80_000) int day, @ForAll DayOfWeek first) {
        assertThat(Days.date(Days.weekStart(day, first)))
                .isEqualTo(Days.date(day).with(TemporalAdjusters.previousOrSame(first)));
    }
}
