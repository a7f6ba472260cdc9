package dev.epitrend.job.signals;

import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.epitrend.store.RunId;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is new depends on what earlier runs could know. */
class NewnessTest extends WithAlarms {
    private static final String DISEASES = "--columns date=date,location=location,new=n,measure=disease";

    /** Runs into a folder for each week, and gives the statuses in the newest. */
    private List<String> byWeek(String options) throws IOException {
        Path folders = space.root.resolve("weeks");
        Outcome.of(
                        Map.of(),
                        List.of(("run signals --input " + space.in + " --output " + folders + "/{week} " + options)
                                .strip()
                                .split(" ")))
                .succeeded();
        return alarmsIn(Collections.max(Workspace.filesIn(folders)), "status");
    }

    /** Makes every run so far a week older. */
    private void letAWeekPass() throws IOException {
        try (Stream<Path> files = Files.walk(space.root)) {
            for (Path record :
                    files.filter(file -> file.toString().endsWith(".json")).toList()) {
                String text = Files.readString(record);
                String started =
                        new ObjectMapper().readTree(text).get("started").asText();
                Instant earlier = Instant.parse(started).minus(Duration.ofDays(7));
                Files.writeString(
                        record.resolveSibling(RunId.startingAt(earlier) + ".json"),
                        text.replace(started, earlier.toString()));
                Files.delete(record);
            }
        }
    }

    @Test
    void aMeasureThatStopsOnANewAlarmIsNewOnce() throws IOException {
        for (int monday = 0; monday < 4; monday++) {
            space.table("date,location,disease,n" + weeks("A,Flu", CALM + "10 ".repeat(monday + 1))
                    + weeks("A,RSV", CALM + "40"));
            for (int again = 0; again < 2; again++) {
                assertThat(byWeek(DISEASES)).containsExactly(monday == 0 ? "new" : "continuing");
                assertThat(told(signals(DISEASES))).isEqualTo(monday == 0 ? 1 : 0);
            }
        }
        assertThat(alarms("measure status first_shown")).containsExactly("RSV continuing 20");
    }

    @Test
    void soIsAWholeInputThatStops() throws IOException {
        space.table("date,location,new_cases" + weeks("A", CALM));
        assertThat(byWeek("")).isEmpty();
        space.table("date,location,new_cases" + weeks("A", CALM + "40"));
        for (int monday = 0; monday < 3; monday++) {
            for (int again = 0; again < 2; again++) {
                assertThat(byWeek("")).containsExactly(monday == 0 ? "new" : "continuing");
            }
            letAWeekPass();
        }
        assertThat(byWeek("--to 2030-01-01"))
                .as("an old week, repeated on purpose")
                .containsExactly("new");
    }

    @Test
    void anOutbreakBetweenTwoRunsIsNewAlthoughAChanceAlarmWentBefore() throws IOException {
        String chance = "18 ".repeat(20) + "30 ";
        run(chance).succeeded();
        assertThat(told(run(chance + "80 18 18"))).isEqualTo(1);
        assertThat(alarms("first_period last_period status")).containsExactly("20 21 new");
        run(chance + "80 18 18 18").succeeded();
        assertThat(alarms("status")).isEmpty();
    }

    @Test
    void oneThatOnlyWentOnMeanwhileHasEnded() throws IOException {
        run(CALM + "40").succeeded();
        run(CALM + "40 44 10 10").succeeded();
        assertThat(alarms("status")).containsExactly("ended");
    }

    @Test
    void aMeasureThatEndedLongAgoIsNoTroubleOnTheSecondMonday() throws IOException {
        for (String later : List.of("10", "10 10")) {
            space.table("date,location,disease,n" + weeks("A,Flu", CALM + later) + weeks("A,Old", "3 3 3 3"));
            assertThat(signals(DISEASES, "--from " + saturday(8)).succeeded().err())
                    .doesNotContain("later week");
        }
    }

    @Test
    void aTableWithoutTheLaterColumnsServesAsMemory() throws IOException {
        Files.createDirectories(space.out);
        Files.writeString(
                space.out.resolve("alarms.csv"),
                "location,province,stratum,first_period,last_period,cases,expected,reason,status,first_shown,note\n"
                        + "A,,,%s,%s,100,20.0,ears,continuing,%1$s,\n".formatted(saturday(20), saturday(21)));
        assertThat(run(CALM + "40 60 60", "--alarm-at 50").succeeded().err()).doesNotContain("warning");
        assertThat(alarms("reason status first_shown")).containsExactly("fixed continuing 20");
    }

    @ParameterizedTest
    @CsvSource({"31.12.2026, known", "12/31/2026, known", "2016-05, known", "2016-W19, new", "13.05.2016, new"})
    void untilIsReadLikeAnyOtherDate(String until, String status) throws IOException {
        run(CALM + "40", known(until)).succeeded();
        assertThat(alarms("status")).containsExactly(status);
    }

    @Test
    void anUntilThatCouldBeEitherWayAsksForTheOrder() throws IOException {
        run(CALM + "40", known("01/06/2016")).failed(3, "known.csv", "--date-order");
        run(CALM + "40", known("01/06/2016"), "--date-order dmy").succeeded();
        assertThat(alarms("status")).containsExactly("known");
    }

    private String known(String until) throws IOException {
        return "--known "
                + Files.writeString(space.root.resolve("known.csv"), "location,until,note\nA," + until + ",\n");
    }
}
