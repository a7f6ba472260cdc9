package dev.epitrend.report;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One judge decides what may be said of the newest period. */
class LatestTest extends InWorkspace {
    private static final String HEADER = "date,location,new_cases";

    private List<String> verdicts() throws IOException {
        return space.cells("latest", 0, 5, 7, 10).stream()
                .map(row -> row.replaceAll(" +", " "))
                .toList();
    }

    @Test
    void eachSeriesHasARowForTheNewestPeriod() throws IOException {
        space.table(HEADER
                + weeks("Down", "90 70 55 40")
                + weeks("Early", "90 95 99 20")
                + weeks("Silent", "30 30 30 -")
                + weeks("Up", "20 40 80 160"));
        space.run("trends").succeeded();
        assertThat(verdicts())
                .containsExactly("Down 40 falling", "Early 20 looks incomplete", "Silent unreported", "Up 160 rising");
        assertThat(space.cells("latest", 3, 4)).containsOnly("2016-01-17 2016-01-23");
        assertThat(space.cells("trends", 0, 13, 16))
                .as("trends keeps its direction")
                .anyMatch(row -> row.matches("Early .*falling looks incomplete"));
    }

    @Test
    void theEndOfALineListIsProvisional() throws IOException {
        space.table("onset,ward"
                + rows(
                        42,
                        day -> ("; " + day(day) + ",A")
                                .repeat(day < 37 ? 10 : new int[] {8, 6, 4, 2, 1}[day - 37])
                                .substring(2)));
        String words = "trends rt --serial-interval 5,2 --columns date=onset,location=ward --count-rows";
        assertThat(space.run(words).succeeded().out())
                .contains("provisional", "--provisional")
                .doesNotContain("falling", "-41%");
        assertThat(verdicts()).containsExactly("A 41 provisional");
        assertThat(space.column("trends", 16)).endsWith("", "provisional", "provisional");
        assertThat(space.rows("rt")).last().asString().endsWith(",provisional");
        JsonNode page = space.pageData();
        assertThat(page.at("/rt/0/rt").asText()).as("no Rt below 1 on the page").endsWith(",,,");
        assertThat(page.at("/bulletin/series/0").has("before")).isFalse();
        space.run(words + " --provisional 0").succeeded();
        assertThat(verdicts()).containsExactly("A 41 likely falling");
    }

    @Test
    void doubtsDoNotDependOnHowManySeriesThereAre() throws IOException {
        space.table("place" + rows(28, day -> day(day).toString()).replace("; ", ",")
                + rows(1500, place -> "P" + place + ",100".repeat(26) + ",,") + "; Whole" + ",1".repeat(28));
        space.run("trends --wide new --columns location=place").succeeded();
        assertThat(space.cells("latest", 7, 10))
                .filteredOn("part missing"::equals)
                .hasSize(1500);
        assertThat(space.pageData().at("/bulletin/strata//directions").toString())
                .doesNotContain("falling");
    }

    @Test
    void aRateCanLookIncompleteToo() throws IOException {
        space.table("date,location,r" + weeks("A", "13.3 14.0 13.7 3.0"));
        assertThat(space.run("trends --columns date=date,location=location,rate=r")
                        .succeeded()
                        .out())
                .contains("looks incomplete");
        assertThat(verdicts()).containsExactly("A 3 looks incomplete");
    }

    @Test
    void theSummaryAndThePageAgree() throws IOException {
        space.table("date,location,total_cases"
                + rows(13, week -> week == 9 ? "" : saturday(week) + ",A," + (week == 12 ? 1220 : 100 * (week + 1))));
        assertThat(space.run("trends").succeeded().out()).contains("looks incomplete");
        assertThat(space.pageData().at("/bulletin/series/0/doubt").asText()).isEqualTo("looks incomplete");
    }

    @Test
    void thePageDerivesTheSameRowsWhereLatestIsMissing() throws IOException {
        space.table(HEADER
                + weeks("Early", "90 ".repeat(11) + "20")
                + weeks("Silent", "30 ".repeat(11) + "-")
                + weeks("Up", "20 ".repeat(10) + "80 160"));
        space.run("trends signals").succeeded();
        assertThat(space.column("latest", 9)).containsExactly("", "", "continuing");
        JsonNode stored = space.pageData().get("bulletin");
        Files.delete(space.out.resolve("latest.csv"));
        assertThat(space.pageData().get("bulletin")).isEqualTo(stored);
        Files.delete(space.out.resolve("trends.csv"));
        assertThat(space.pageData().at("/bulletin/series").findValuesAsText("doubt"))
                .containsExactly("", "looks incomplete", "unreported");
    }

    @Test
    void oneGroupDoesNotSpeakForTheRest() throws IOException {
        space.table("date,disease,n" + weeks("Anthrax", "0 ".repeat(12)) + weeks("Measles", "2 ".repeat(11) + "90"));
        space.run("trends signals --columns date=date,new=n --by disease").succeeded();
        JsonNode bulletin = space.pageData().get("bulletin");
        assertThat(bulletin.at("/series/0/stratum").asText()).isEqualTo("Measles");
        assertThat(bulletin.at("/alarms/counts/new").asInt()).isOne();
        assertThat(bulletin.get("overall").isNull()).isTrue();
    }

    @Test
    void partsThatExceedTheTotalAreNotAddedUp() throws IOException {
        space.table(HEADER
                + weeks("A", "10 ".repeat(6))
                + weeks("B", "20 ".repeat(6))
                + weeks("C", "45 ".repeat(6))
                + weeks("EAST", "30 ".repeat(6))
                + weeks("TOTAL", "75 ".repeat(6)));
        assertThat(space.run("trends").succeeded().err()).contains("add up to 105", "has only 75", "--aggregate");
        JsonNode bulletin = space.pageData().get("bulletin");
        assertThat(bulletin.at("/series/0").toString()).contains("TOTAL", "\"whole\":true");
        assertThat(bulletin.at("/strata//addable").asBoolean(true)).isFalse();
        assertThat(space.run("trends --aggregate EAST").succeeded().err()).doesNotContain("warning");
    }

    @Test
    void whereNothingRisesTheLargestLeads() throws IOException {
        space.table(HEADER
                + weeks("p0", "0 90")
                + IntStream.rangeClosed(1, 11)
                        .mapToObj(place -> weeks("p" + place, "1 0"))
                        .collect(Collectors.joining()));
        String out = space.run("trends").succeeded().out();
        assertThat(out.lines().toList().get(2)).matches(" +p0 +90 +from 0");
        assertThat(out).doesNotContain("-100%");
    }

    @Test
    void anAlarmOfALoneTotalIsTold() throws IOException {
        space.table("date,location,kind,n" + weeks("Total,flu", "20 ".repeat(11) + "90") + weeks("Bronx,rsv", "5 5")
                + weeks("Queens,rsv", "7 7"));
        assertThat(space.run("trends signals --columns date=date,location=location,new=n --by kind")
                        .succeeded()
                        .out())
                .startsWith("New alarms: 1")
                .contains("Total, flu  2016-03-19");
        assertThat(space.pageData().at("/bulletin/series/0/alarm").asText()).isEqualTo("new");
    }

    @Test
    void theSummaryAndThePageCountAlarmsAndRoundAlike() throws IOException {
        space.table(HEADER
                + weeks("A", "100 ".repeat(8) + "130 170 260 390")
                + weeks("B", "50 ".repeat(12))
                + weeks("Total", "150 ".repeat(8) + "180 220 310 440"));
        String out = space.run("trends signals").succeeded().out();
        JsonNode bulletin = space.pageData().get("bulletin");
        assertThat(out).contains("1 continuing; 1 of 2 places with an alarm");
        assertThat(bulletin.at("/strata/").toString()).contains("\"judged\":2", "\"alarms\":1");
        JsonNode growth = bulletin.at("/series/1/growth");
        assertThat(out)
                .containsPattern("\\+" + growth.get("percent") + "% +\\+" + growth.get("low") + "% to \\+"
                        + growth.get("high") + "%");
    }

    @Test
    void casesAfterTheLastWholeWeekAreMentioned() throws IOException {
        space.table(HEADER + rows(31, day -> day(day) + ",A," + (day < 28 ? 1 : 70)));
        assertThat(space.run("trends").succeeded().out()).contains("210 more");
        assertThat(space.pageData().at("/bulletin/strata//afterwards").asInt()).isEqualTo(210);
    }

    @Test
    void aMonthThatLooksIncompleteIsNotCalledFalling() throws IOException {
        space.table("date,location,new_cases"
                + rows(8, month -> "2024-0" + (month + 1) + ",A," + (month == 7 ? 300 : 900 + month % 2 * 20)));
        assertThat(space.run("trends").succeeded().out())
                .contains("a fall may not be real")
                .doesNotContain("falling");
    }

    @Test
    void aCountBelowZeroHasAWarningAndNoChange() throws IOException {
        space.table("date,reported,n; 2025-01-04,2025-01-08,5; 2025-01-11,2025-01-15,1; 2025-01-11,2025-01-22,-3");
        Outcome outcome = space.run("trends --to 2025-01-11 --columns date=date,reported=reported,new=n")
                .succeeded();
        assertThat(outcome.err()).contains("below 0");
        assertThat(outcome.out()).contains("-2").doesNotContain("%");
        assertThat(space.pageData().at("/bulletin/series/0").has("change")).isFalse();
    }
}
