package dev.epitrend.project;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ForecastProjectTest extends InWorkspace {
    @Test
    void allTargetsShareOneFileAndALeadOfMonthsIsNamed() throws IOException {
        space.write(
                "weeks.csv",
                ("date,place,n,visits"
                                + rows(
                                        30,
                                        week -> saturday(week) + ",Ohio," + (20 + week % 3) + ","
                                                + (week == 29 ? "" : "1000")))
                        .replace("; ", "\n"));
        space.write(
                "late.csv",
                ("date,place,n,visits" + rows(29, week -> saturday(week) + ",Ohio,20,1000")).replace("; ", "\n"));
        space.write("months.csv", "date,place,n\n2016-05,Ohio,1\n2016-06,Ohio,2\n2016-07,Ohio,3\n");
        Path project = space.write("hub.yaml", """
            jobs: [forecast]
            columns: {date: date, location: place, new: n}
            measures:
              admissions: {input: weeks.csv, hubverse: a-b, target: wk inc flu hosp, lead: sales}
              visits:
                input: late.csv
                columns: {date: date, location: place, new: n, denominator: visits}
                hubverse: a-b
                target: wk inc flu prop ed visits
              sales: {input: months.csv, jobs: [trends]}
            """);
        assertThat(Outcome.of("run", project, "--output", space.out).succeeded().err())
                .contains("does not use the lead \"sales\": it is monthly, and the forecast is weekly");
        assertThat(space.tables().keySet())
                .filteredOn(name -> name.endsWith("a-b.csv"))
                .containsExactly("2016-07-30-a-b.csv");
        assertThat(space.cells("2016-07-30-a-b", 1, 2).stream().distinct().toList())
                .startsWith("wk inc flu hosp 0")
                .contains("wk inc flu prop ed visits -1")
                .hasSize(8);
        assertThat(space.cells("2016-07-30-a-b", 7))
                .last()
                .satisfies(share -> assertThat(Double.parseDouble(share)).isBetween(0.02, 0.05));
    }
}
