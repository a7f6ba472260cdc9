package dev.epitrend.job.signals;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A table is replayed week by week through one folder. */
class EpisodesTest extends WithAlarms {
    private static final String HEADER = "date,location,new_cases";
    /** With an early case, so that the disease is not new. */
    private static final String RARE = "1 " + "0 ".repeat(19);

    /** Each episode as its first week, its last, its status, and the week in which it was first shown. */
    private List<String> monday(String counts, String... options) throws IOException {
        run(counts, options).succeeded();
        return listed();
    }

    private List<String> listed() throws IOException {
        return alarms("first_period last_period status first_shown").stream()
                .map(row -> row.replaceFirst(" ", "-"))
                .toList();
    }

    private String known(String rows) throws IOException {
        return "--known " + Files.writeString(space.root.resolve("known.csv"), "location,until,up_to,note\n" + rows);
    }

    @Test
    void anOutbreakIsNewOnceStaysWhileItLastsAndEndsOnce() throws IOException {
        assertThat(monday(CALM)).isEmpty();
        assertThat(monday(CALM + "40")).containsExactly("20-20 new 20");
        assertThat(monday(CALM + "40")).as("a second run on the same Monday").containsExactly("20-20 new 20");
        String outbreak = CALM + "40 ".repeat(12);
        assertThat(monday(outbreak)).containsExactly("20-31 continuing 20");
        assertThat(space.column("signals", 7))
                .as("the baseline has swallowed it")
                .endsWith("false");
        assertThat(space.cells("alarms", 5, 6, 7)).containsExactly("480 120.0 ears");
        assertThat(monday(outbreak + "10")).containsExactly("20-31 continuing 20");
        assertThat(monday(outbreak + "10 10")).containsExactly("20-31 ended 20");
        assertThat(monday(outbreak + "10 10")).containsExactly("20-31 ended 20");
        assertThat(monday(outbreak + "10 10 10")).isEmpty();
        assertThat(monday(outbreak + "10 10 10 10")).isEmpty();
    }

    @Test
    void withoutAnEarlierTableItWasFirstShownWhenItBegan() throws IOException {
        assertThat(monday(CALM + "40 40 40", "--signal-weeks 1")).containsExactly("20-22 continuing 20");
    }

    @Test
    void lateReportsMakeANewAlarmOfAnEarlierWeekEvenIfItIsOver() throws IOException {
        assertThat(monday(CALM + "10 10 10 10")).isEmpty();
        assertThat(monday(CALM + "40 10 10 10 10")).containsExactly("20-20 new 24");
        assertThat(monday(CALM + "40 10 10 10 10")).containsExactly("20-20 new 24");
        assertThat(monday(CALM + "40 10 10 10 10 10")).isEmpty();
        assertThat(monday(CALM + "40 10 10 10 10 10 10")).isEmpty();
    }

    @Test
    void whatHappenedBetweenTwoRunsIsListedOnce() throws IOException {
        monday(CALM);
        assertThat(monday(CALM + "40 " + CALM)).containsExactly("20-20 new 40");
        assertThat(monday(CALM + "40 " + CALM + "10")).isEmpty();
    }

    @Test
    void anEpisodeThatIsRevisedAwayEndsInPlainSight() throws IOException {
        monday(CALM + "40");
        assertThat(monday(CALM + "10 10")).containsExactly("20-20 ended 20");
        assertThat(monday(CALM + "10 10 10")).isEmpty();
    }

    @Test
    void aPlaceThatVanishesWithItsAlarmIsNamed() throws IOException {
        monday(CALM + "40");
        space.table(HEADER + weeks("B", CALM + "40 40"));
        assertThat(space.run("signals").succeeded().err())
                .contains("the input no longer has A, where the run before had an alarm");
    }

    @Test
    void weeksInDoubtOrUnreportedEndNothing() throws IOException {
        assertThat(monday(CALM + "40 - 10")).containsExactly("20-20 continuing 20");
        assertThat(monday(CALM + "40 - 10 10", "--provisional 7")).containsExactly("20-20 continuing 20");
        assertThat(monday(CALM + "40 - 10 10 10", "--provisional 7")).containsExactly("20-20 ended 20");
    }

    @Test
    void whereCasesAreRareOnlyWeeksWithoutOneEndIt() throws IOException {
        assertThat(monday(RARE + "9 1 2 0")).containsExactly("20-20 continuing 20");
        assertThat(monday(RARE + "9 1 2 0 0")).containsExactly("20-20 ended 20");
    }

    @Test
    void theFirstCasesInTwoYearsAreAnAlarmHoweverFew() throws IOException {
        assertThat(monday("1 " + "0 ".repeat(103) + "1")).isEmpty();
        assertThat(monday("1 " + "0 ".repeat(259) + "4 1 0 1")).containsExactly("260-263 new 263");
        assertThat(space.cells("alarms", 5, 6, 7)).containsExactly("6 0.0 first cases");
    }

    @Test
    void aFixedLimitNeedsNoHistoryAndSuitsRates() throws IOException {
        assertThat(monday("0 0 0 1", "--alarm-at 1")).containsExactly("3-3 new 3");
        space.table("date,location,r" + weeks("A", "1.5 2 2.5 7.5"));
        space.run("signals --columns date=date,location=location,rate=r").failed(2, "--alarm-at");
        space.run("trends signals --columns date=date,location=location,rate=r --alarm-at 7.5")
                .succeeded();
        assertThat(alarms("location first_period last_period cases expected reason status first_shown"))
                .containsExactly("A 3 3 fixed new 3");
        assertThat(space.column("latest", 9)).containsExactly("new");
    }

    @Test
    void theFloorOfCasesCanBeMoved() throws IOException {
        assertThat(monday(RARE + "4")).isEmpty();
        assertThat(monday(RARE + "4", "--min-cases 4")).containsExactly("20-20 new 20");
    }

    @Test
    void manyCasesThatNothingCanJudgeAreNamed() throws IOException {
        assertThat(run("5 20 80 142").succeeded().err()).contains("no alarm is no all-clear for A (142)");
    }

    @Test
    void anExcludedOutbreakDoesNotHideTheNext() throws IOException {
        String years = "10 ".repeat(52) + "90 ".repeat(130) + "10 ".repeat(90) + "40";
        assertThat(monday(years)).isEmpty();
        assertThat(monday(years, "--exclude " + saturday(52) + ".." + saturday(181)))
                .containsExactly("272-272 new 272");
        assertThat(space.cells("alarms", 7)).containsExactly("farrington");
    }

    @Test
    void aKnownAlarmIsPutAsideUntilItsDateOrItsLimit() throws IOException {
        assertThat(monday(CALM + "40", known("A,2016-06-01,50,\"School, closed\"\n")))
                .containsExactly("20-20 known 20");
        assertThat(alarms("note")).containsExactly("School, closed");
        assertThat(monday(CALM + "40 51", known("A,2016-06-01,50,\n"))).containsExactly("20-21 continuing 20");
        assertThat(monday(CALM + "40 40 40", known("A,2016-06-01,,\n"))).containsExactly("20-22 continuing 20");
        assertThat(run(CALM + "40 40 40", known(",,,all\nAa,,,\n")).succeeded().err())
                .contains("known.csv: no alarm matches line 3;");
        assertThat(listed()).containsExactly("20-22 known 20");
        run(CALM + "40 40 40 40", known("A,,,\nA,soon,,\n")).failed(3, "known.csv: line 3", "\"soon\"");
        assertThat(listed()).as("a run that fails replaces nothing").containsExactly("20-22 known 20");
    }

    @Test
    void anEarlierTableThatCannotBeUsedHidesNothing() throws IOException {
        monday(CALM + "40 40 40");
        assertThat(run(CALM + "40 40").succeeded().err()).contains("alarms.csv is from a later week");
        assertThat(listed()).containsExactly("20-21 new 21");
        Files.writeString(space.out.resolve("alarms.csv"), "A,,,cut", java.nio.file.StandardOpenOption.APPEND);
        assertThat(run(CALM + "40 40 40").succeeded().err()).contains("alarms.csv is not as epitrend wrote it");
        assertThat(listed()).containsExactly("20-22 new 22");
        assertThat(run(CALM + "40 40 40 40", "--where location=A").succeeded().err())
                .contains("alarms.csv is from a run on other measures");
        assertThat(listed()).containsExactly("20-23 new 23");
    }

    @Test
    void whatAFailedRunFoundIsStillNewAWeekLater() throws IOException {
        monday(CALM + "40");
        Path record = Workspace.filesIn(space.out.resolve("runs")).get(0);
        Files.writeString(record, Files.readString(record).replace("\"exitStatus\" : 0", "\"exitStatus\" : 1"));
        assertThat(monday(CALM + "40 40")).containsExactly("20-21 new 21");
    }

    @Test
    void foldersByWeekAndSinceRememberEachMeasure() throws IOException {
        String columns = "date=date,location=location,new=n,measure=disease";
        for (String later : List.of("10", "40 40", "40 40 40")) {
            space.table("date,location,disease,n" + weeks("A,Flu", CALM + later)
                    + weeks("A,RSV", CALM + later.replace("40 ", "10 ")));
            Outcome.of(
                            "run",
                            "signals",
                            "--input",
                            space.in,
                            "--columns",
                            columns,
                            "--format",
                            "parquet",
                            "--output",
                            space.root + "/w/{week}/tables")
                    .succeeded();
        }
        space.run("signals --columns " + columns + " --since " + space.root + "/w/2016-W22/tables")
                .succeeded();
        assertThat(listed()).containsExactly("20-22 continuing 21", "21-21 ended 21", "22-22 new 22");
        assertThat(alarms("measure last_period status")).endsWith("RSV 22 new");
        assertThat(figure("new_alarms")).isEqualTo(1);
    }

    @Test
    void aWidespreadRiseHasARowForEachPlace() throws IOException {
        space.table(HEADER
                + IntStream.range(0, 8)
                        .mapToObj(place -> weeks("P" + place, CALM + (place < 6 ? 40 + place : 10)))
                        .collect(Collectors.joining()));
        assertThat(told(signals())).isEqualTo(6);
    }
}
