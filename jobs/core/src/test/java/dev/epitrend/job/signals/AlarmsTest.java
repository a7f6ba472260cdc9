package dev.epitrend.job.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.job.Digest;
import dev.epitrend.job.JobContext;
import dev.epitrend.option.Arguments;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.testing.Epidemics;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AlarmsTest {
    @Test
    void failedFitsAreCountedInOneWarning() {
        var warnings = new ArrayList<String>();
        var context = new JobContext(
                null,
                "",
                Arguments.NONE,
                Map.of(),
                Messages.of(warning -> warnings.add(warning.text()), notice -> {}),
                new Digest());

        new Alarms(0)
                .add(new JudgedSeries(new SeriesKey("B", "", ""), false, List.of(), null, 2))
                .merge(new Alarms(0).add(new JudgedSeries(new SeriesKey("A", "", ""), false, List.of(), null, 1)))
                .announce(context, Epidemics.WEEKS, 12);

        assertThat(warnings).containsExactly("signals has no row for 3 weeks whose fit failed, such as in A");
    }
}
