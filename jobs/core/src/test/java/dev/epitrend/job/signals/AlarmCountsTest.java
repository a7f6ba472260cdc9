package dev.epitrend.job.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.SeriesKey;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlarmCountsTest {
    private static AlarmCounts failing(String place, int fits) {
        return new AlarmCounts()
                .add(new JudgedSeries(SeriesKey.of(place, ""), 0, true, List.of(), List.of(), List.of(), fits));
    }

    @Test
    void failedFitsAreCountedInOneWarning() {
        assertThat(failing("B", 2)
                        .merge(failing("A", 1))
                        .failedFits()
                        .orElseThrow()
                        .text())
                .isEqualTo("signals has no row for 3 weeks whose fit failed, such as in A");
    }
}
