package dev.epitrend.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.read.layout.ReadOptions;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    @ParameterizedTest
    @CsvSource({
        "GMT+5:30, GMT+05:30",
        "-8:00, -08:00",
        "+05:3, +05:03",
        "Europe/Rome, Europe/Rome",
        "PST, America/Los_Angeles"
    })
    void takesEveryZoneThatSparkTakes(String ofSession, String meant) {
        assertThat(Frame.zoneOf(ReadOptions.DEFAULTS, ofSession)).isEqualTo(ZoneId.of(meant));
    }
}
