package dev.epitrend.report;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.RecentGrowth.Direction;
import dev.epitrend.finding.MeasureFinding;
import dev.epitrend.finding.SeriesFindings;
import dev.epitrend.finding.Shown;
import dev.epitrend.series.Stratum;
import dev.epitrend.testing.Bulletins;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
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
        assertThat(space.run(words).succeeded().err()).contains("provisional", "--provisional");
        assertThat(Bulletins.summary(space))
                .contains("41 cases so far", "still coming in")
                .doesNotContain("falling", "70");
        assertThat(verdicts()).containsExactly("A 41 provisional");
        assertThat(space.column("trends", 16)).endsWith("", "provisional", "provisional");
        assertThat(space.rows("rt")).last().asString().endsWith(",provisional");
        assertThat(Bulletins.results(space)
                        .findings()
                        .all(MeasureFinding.Reproduction.class)
                        .get(0)
                        .days())
                .as("no Rt below 1 on the page")
                .noneMatch(rt -> rt.day() > day(37).toEpochDay() && rt.rt() < 1);
        assertThat(Bulletins.series(space, "A").before(1)).isEqualTo(Shown.NONE);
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
        assertThat(Bulletins.results(space)
                        .findings()
                        .tally(Stratum.NONE)
                        .count(Direction.FALLING, Direction.LIKELY_FALLING))
                .isZero();
    }

    @Test
    void aRateCanLookIncompleteToo() throws IOException {
        space.table("date,location,r" + weeks("A", "13.3 14.0 13.7 3.0"));
        space.run("trends --columns date=date,location=location,rate=r").succeeded();

        assertThat(Bulletins.summary(space)).contains("look incomplete");
        assertThat(verdicts()).containsExactly("A 3 looks incomplete");
    }

    @Test
    void theSummaryAndThePageAgree() throws IOException {
        space.table("date,location,total_cases"
                + rows(13, week -> week == 9 ? "" : saturday(week) + ",A," + (week == 12 ? 1220 : 100 * (week + 1))));
        space.run("trends").succeeded();

        assertThat(Bulletins.summary(space)).contains("look incomplete");
        assertThat(space.page()).contains("look incomplete");
        assertThat(Bulletins.series(space, "A").doubt()).isEqualTo(Doubt.LOOKS_INCOMPLETE);
    }

    @Test
    void thePageDerivesTheSameRowsWhereLatestIsMissing() throws IOException {
        space.table(HEADER
                + weeks("Early", "90 ".repeat(11) + "20")
                + weeks("Silent", "30 ".repeat(11) + "-")
                + weeks("Up", "20 ".repeat(10) + "80 160"));
        space.run("trends signals").succeeded();
        assertThat(space.column("latest", 9)).containsExactly("", "", "continuing");
        JsonNode stored = space.pageData().at("/measures/0/series");
        String summary = Bulletins.summary(space);
        Files.delete(space.out.resolve("latest.csv"));
        assertThat(space.pageData().at("/measures/0/series")).isNotEmpty().isEqualTo(stored);
        assertThat(Bulletins.summary(space)).isEqualTo(summary);
        Files.delete(space.out.resolve("trends.csv"));
        assertThat(Bulletins.results(space).findings().series())
                .map(SeriesFindings::doubt)
                .containsExactly(null, Doubt.LOOKS_INCOMPLETE, Doubt.UNREPORTED);
    }

    @Test
    void oneGroupDoesNotSpeakForTheRest() throws IOException {
        space.table("date,disease,n" + weeks("Anthrax", "0 ".repeat(12)) + weeks("Measles", "2 ".repeat(11) + "90"));
        space.run("trends signals --columns date=date,new=n --by disease").succeeded();
        assertThat(Bulletins.results(space).overall()).isNull();
        assertThat(Bulletins.summary(space))
                .contains("a new alarm", "Measles (90")
                .doesNotContain("Anthrax");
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
        assertThat(Bulletins.summary(space))
                .contains("There were 75 ", "add up to more")
                .doesNotContain("105");
        assertThat(space.run("trends --aggregate EAST").succeeded().err()).doesNotContain("warning");
    }

    @Test
    void withoutATotalThePlacesAreAddedUp() throws IOException {
        space.table(HEADER
                + weeks("p0", "0 90")
                + IntStream.rangeClosed(1, 11)
                        .mapToObj(place -> weeks("p" + place, "1 0"))
                        .collect(Collectors.joining()));
        space.run("trends").succeeded();

        assertThat(Bulletins.summary(space))
                .contains("no clear trend", "There were 90 new cases this week, after 11 the week before.");
    }

    @Test
    void anAlarmOfALoneTotalIsTold() throws IOException {
        space.table("date,location,kind,n" + weeks("Total,flu", "20 ".repeat(11) + "90") + weeks("Bronx,rsv", "5 5")
                + weeks("Queens,rsv", "7 7"));
        space.run("trends signals --columns date=date,location=location,new=n --by kind")
                .succeeded();

        assertThat(Bulletins.summary(space)).contains("a new alarm", "flu (90 cases");
    }

    @Test
    void anEventOfAPlaceAndOfItsSumIsToldOnce() throws IOException {
        space.table(HEADER
                + weeks("A", "100 ".repeat(8) + "130 170 260 390")
                + weeks("B", "50 ".repeat(12))
                + weeks("Total", "150 ".repeat(8) + "180 220 310 440"));
        space.run("trends signals").succeeded();

        assertThat(space.cells("alarms", 0, 12)).containsExactly("A", "Total same event");
        assertThat(Bulletins.summary(space))
                .contains("Numbers remain unusually high in A (")
                .doesNotContain(": unusually high");
    }

    @Test
    void casesAfterTheLastWholeWeekAreMentioned() throws IOException {
        space.table(HEADER + rows(31, day -> day(day) + ",A," + (day < 28 ? 1 : 70)));
        space.run("trends").succeeded();

        assertThat(Bulletins.summary(space)).contains("Since then, 210 more have been reported up to 31 January.");
    }

    @Test
    void aMonthThatLooksIncompleteIsNotCalledFalling() throws IOException {
        space.table("date,location,new_cases"
                + rows(8, month -> "2024-0" + (month + 1) + ",A," + (month == 7 ? 300 : 900 + month % 2 * 20)));
        space.run("trends").succeeded();

        assertThat(Bulletins.summary(space))
                .contains("This month's reports look incomplete")
                .doesNotContain("falling");
    }

    @Test
    void aCountBelowZeroHasAWarningAndNoChange() throws IOException {
        space.table("date,reported,n; 2025-01-04,2025-01-08,5; 2025-01-11,2025-01-15,1; 2025-01-11,2025-01-22,-3");
        Outcome outcome = space.run("trends --to 2025-01-11 --columns date=date,reported=reported,new=n")
                .succeeded();
        assertThat(outcome.err()).contains("below 0");
        assertThat(Bulletins.summary(space)).contains("−2").doesNotContain("%", "the week before");
    }

    @Test
    void aMonthInDoubtIsNoDeficit() throws IOException {
        space.table(HEADER
                + rows(
                        50,
                        month -> YearMonth.of(2015, 1).plusMonths(month) + ",A,"
                                + (month == 49 ? 300 : 1000 + month % 5)));

        space.run("excess").succeeded();

        assertThat(Bulletins.summary(space)).contains("look incomplete").doesNotContain("below", "fewer");
    }

    @Test
    void alarmsInMostPlacesAreOneSentence() throws IOException {
        space.table(HEADER
                + IntStream.range(0, 8)
                        .mapToObj(place -> weeks(
                                "P" + place,
                                (10 + 3 * place * place + " ").repeat(20) + (place < 6 ? 400 : 10 + 3 * place * place)))
                        .collect(Collectors.joining()));

        space.run("trends signals").succeeded();

        assertThat(Bulletins.summary(space))
                .contains("Most places are unusually high at once, above all P0, P1 and P2.")
                .doesNotContain("Numbers are unusually");
    }

    @Test
    void aThresholdIsNamedAndTheFurthestAboveItLeads() throws IOException {
        space.table("date,location,n,tests" + weeks("A", "100,5000 506,5000") + weeks("B", "2,100 60,100"));

        space.run("trends signals --alarm-at 10 --columns date=date,location=location,new=n,denominator=tests")
                .succeeded();

        assertThat(Bulletins.summary(space))
                .containsPattern("at or above 10% in B \\(60.0%[^)]*\\) and A \\(10.1%")
                .doesNotContain("unusually");
    }

    @Test
    void anAlarmAfterEmptyCellsSaysSo() throws IOException {
        space.table(HEADER + weeks("Ohio", "- ".repeat(14) + "266") + weeks("Utah", "50 ".repeat(15)));

        space.run("trends signals --empty zero").succeeded();

        assertThat(Bulletins.summary(space))
                .contains("For Ohio, the weeks before were empty or 0")
                .doesNotContain("expected");
    }

    @Test
    void aForecastAloneSaysNothingOfMissingReports() throws IOException {
        space.table(
                HEADER + weeks("A", "50 ".repeat(12)) + weeks("B", "70 ".repeat(12)) + weeks("C", "95 ".repeat(12)));

        space.run("forecast").succeeded();

        assertThat(Bulletins.results(space).findings().series()).hasSize(3).allMatch(SeriesFindings::isReported);
        assertThat(Bulletins.summary(space))
                .contains("expected next week", "C (95)")
                .doesNotContain("missing", "no report", "no figures");
    }

    @Test
    void withoutATotalALaboratoryThatStopsMakesNoRise() throws IOException {
        space.table("date,lab,n,tests" + weeks("A", "200,1000 ".repeat(8)) + weeks("B", "220,1100 ".repeat(8))
                + weeks("C", "20,1500 ".repeat(6)));

        space.run("trends --columns date=date,location=lab,new=n,denominator=tests")
                .succeeded();

        assertThat(Bulletins.summary(space))
                .contains("no report this week from C")
                .doesNotContain("rising");
    }
}
