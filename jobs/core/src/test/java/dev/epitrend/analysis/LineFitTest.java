package dev.epitrend.analysis;

import static dev.epitrend.series.Values.UNREPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.epitrend.series.DayRange;
import dev.epitrend.series.Values;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class LineFitTest {
    private static final Values GAPPED = Values.ofDays(100, 1, 3, UNREPORTED, 7);

    @Test
    void aSlopeTakesAnUnreportedDayAsZero() {
        // (4·24 − 6·11) / (4·14 − 36)
        assertThat(LineFit.ofAllDays(GAPPED, DayRange.ALL).slope()).isEqualTo(1.5);
    }

    @Test
    void aForecastLeavesAnUnreportedDayOut() {
        var fit = LineFit.ofReportedDays(GAPPED, DayRange.ALL);

        assertThat(fit.points()).isEqualTo(3);
        assertThat(fit.valueAt(110)).isEqualTo(21.0);
    }

    @Property(seed = "6")
    void agreesWithCommonsMath(
            @ForAll @Size(min = 2, max = 60) List<@IntRange(min = -1000, max = 100_000) Integer> counts) {
        var peer = new SimpleRegression();
        IntStream.range(0, counts.size()).forEach(day -> peer.addData(day, counts.get(day)));
        var fit = LineFit.ofAllDays(
                Values.ofDays(0, counts.stream().mapToLong(count -> count).toArray()), DayRange.ALL);

        assertThat(fit.slope()).isCloseTo(peer.getSlope(), within(1e-7));
        assertThat(fit.valueAt(70)).isCloseTo(peer.predict(70), within(1e-5));
    }
}
