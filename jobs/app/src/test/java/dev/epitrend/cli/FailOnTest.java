package dev.epitrend.cli;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailOnTest extends InWorkspace {
    @Test
    void aNewAlarmEndsWithFourAfterAllIsWritten() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "10 ".repeat(20) + "40"));
        assertThat(space.run("trends signals --report --fail-on new-alarm").status())
                .isEqualTo(4);
        assertThat(space.out.resolve("summary.md")).content().contains("unusually high");
        assertThat(space.lastRecord().get("status").asText()).isEqualTo("succeeded");
        Outcome inPod = Outcome.of(
                Map.of("SPARK_DRIVER_BIND_ADDRESS", "127.0.0.1"),
                space.arguments(space.in, "signals --fail-on new-alarm"));
        assertThat(inPod.succeeded().out()).endsWith("names: new-alarm\n");
        space.table("date,location,new_cases" + weeks("A", "10 ".repeat(20) + "40 40"));
        space.run("signals --fail-on new-alarm").succeeded();
        space.run("trends --fail-on new-alarm").failed(2, "needs the job signals");
    }

    @Test
    void aMutedAlarmEndsWithZero() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "4 ".repeat(12) + "145 " + "4 ".repeat(49) + "118"));
        space.run("signals --fail-on new-alarm").succeeded();
        assertThat(space.cells("alarms", 8, 12)).containsExactly("new usual");
    }

    @Test
    void staleDataEndsWithFour() throws IOException {
        LocalDate end = LocalDate.now(java.time.ZoneOffset.UTC).minusDays(10);
        space.table("date,location,new_cases" + rows(5, back -> end.minusWeeks(back) + ",A,20"));
        space.run("trends --dated end --fail-on stale --max-age 11").succeeded();
        Outcome late = space.run("trends --dated end --fail-on stale --max-age 9");
        assertThat(late.status()).isEqualTo(4);
        assertThat(late.err()).contains("the newest period ended on " + end);
        space.run("trends --fail-on stale").failed(2, "--max-age");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "columns: {date: onset, measure: disease}",
                "columns: {date: onset}\nmeasures: {Polio: {where: disease=Polio}, Cholera: {where: disease=Cholera}}"
            })
    void oneCaseOfARareDiseaseIsANewAlarm(String measures) throws IOException {
        space.table("onset,disease" + rows(84, day -> day(day) + ",Salmonella") + "; " + day(2) + ",Polio; " + day(79)
                + ",Polio; " + day(81) + ",Cholera");
        Path project = space.write(
                "weekly.yaml",
                "jobs: [signals]\ninput: a.csv\noutput: ../out\ncount-rows: true\nalarm-at: 1\n" + measures + "\n");

        assertThat(Outcome.of("run", project, "--fail-on", "new-alarm").status())
                .isEqualTo(4);

        assertThat(space.rows("alarms"))
                .filteredOn(row -> row.contains(",new,") && row.startsWith("All,,," + day(83)))
                .anyMatch(row -> row.endsWith(",Polio"))
                .anyMatch(row -> row.endsWith(",Cholera"));
    }
}
