package dev.epitrend.report;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.series.Stratum;
import dev.epitrend.testing.Bulletins;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Inputs;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page holds. The end-to-end scenario "report" opens it in a browser. */
class ReportTest extends InWorkspace {

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void comparesTheLastTwoReportedWeeks(String format) throws IOException {
        String name = "</script>{{data}}$1";
        space.write(
                "a.csv",
                "date,location,new_cases\n"
                        + IntStream.rangeClosed(1, 16)
                                .mapToObj(day -> "2020-03-%02d,%s,%s\n".formatted(day, name, day == 16 ? "" : day))
                                .collect(Collectors.joining()));
        space.run("moving-average --format " + format).succeeded();

        JsonNode page = space.pageData();
        JsonNode country = page.at("/measures/0/daily/curves/0");
        assertThat(page.at("/places/0/name").asText()).isEqualTo(name);
        assertThat(country.get("lastWeek").asInt()).isEqualTo(9 + 10 + 11 + 12 + 13 + 14 + 15);
        assertThat(country.get("weekBefore").asInt()).isEqualTo(2 + 3 + 4 + 5 + 6 + 7 + 8);
        assertThat(country.get("unreported").asInt()).isEqualTo(1);
    }

    @Test
    void aTotalLeadsToItsPartsAndOnlyReportedWeeksAreCompared() throws IOException {
        space.table(
                "date,location,new_cases; 2026-W01,A,10; 2026-W02,A,20; 2026-W02,B,5; 2026-W01,C,70; 2026-W01,Total,80; 2026-W02,Total,25");
        space.run("trends").succeeded();

        JsonNode page = space.pageData();
        assertThat(page.at("/measures/0/series"))
                .extracting(series -> page.at("/places/" + series.get("place") + "/location")
                                .asText() + " " + series.path("values").path(1).asText() + " " + series.path("partOf")
                        + " " + series.path("before"))
                .contains("A 10,20 0 10", "B 5 0 ", "C 70 0 ")
                .first()
                .asString()
                .startsWith("Total 80,25  ");
    }

    @Test
    void seriesThatAreNotHeldStillCountAndAnAlarmIsNeverDropped() throws IOException {
        int places = 40_500;
        space.write(
                "a.csv",
                IntStream.range(0, places)
                        .mapToObj(place ->
                                "Place " + place + (place == 7 ? ",0".repeat(10) + ",9\n" : ",20".repeat(11) + "\n"))
                        .collect(Collectors.joining(
                                "",
                                IntStream.range(0, 11)
                                        .mapToObj(week ->
                                                "," + LocalDate.of(2025, 1, 4).plusWeeks(week))
                                        .collect(Collectors.joining("", "place", "\n")),
                                "")));
        space.run("trends signals --wide new --columns location=place").succeeded();

        JsonNode page = space.pageData();
        assertThat(page.at("/measures/0/notes/0").asText()).contains(" of the 40,501 curves");
        assertThat(page.at("/measures/0/series/0/values/1").asText()).endsWith("," + (20 * (places - 1) + 9));
        assertThat(page.at("/measures/0/series/1/alarm").asText()).isEqualTo("new");
        assertThat(page.at("/places/1/location").asText()).isEqualTo("Place 7");
    }

    @Test
    void placesAreComparedOnlyWhereAllHaveBothPeriods() throws IOException {
        space.table("date,location,new_cases; 2026-W01,A,10; 2026-W02,A,20; 2026-W02,B,5");
        space.run("trends").succeeded();

        assertThat(Bulletins.summary(space)).contains("There were 25 new cases this week.");
    }

    @Test
    void namesStayTextInTheSummary() throws IOException {
        space.table("date,location,new_cases" + Inputs.weeks("[A](x) *@here* @all <b>", "10 ".repeat(20) + "90")
                + Inputs.weeks("B", "500 ".repeat(21)));
        space.run("trends signals").succeeded();

        assertThat(Bulletins.summary(space))
                .contains("in \\[A\\](x) \\*@here\\* @\u200ball \\<b> (90 new cases where about 10 were expected).");
    }

    @Test
    void aDiseaseThatIsGoneFromTheFileIsACaveat() throws IOException {
        String words = "trends signals --columns date=date,measure=disease,new=n";
        space.table("date,disease,n" + Inputs.weeks("Flu", "50 ".repeat(12))
                + Inputs.weeks("Mumps", "1 ".repeat(11) + "30"));
        space.run(words).succeeded();
        space.table("date,disease,n" + Inputs.weeks("Flu", "50 ".repeat(13)));
        space.run(words).succeeded();

        assertThat(Bulletins.summary(space)).contains("The data no longer have Mumps, which the bulletin before had.");
    }

    @Test
    void aValueWithASlashStaysOneValue() throws IOException {
        space.table("date,group,sex,n" + Inputs.weeks("Black / African,f", "9 9") + Inputs.weeks("White,m", "7 7"));
        space.run("trends --roll-up --by group --by sex --columns date=date,new=n")
                .succeeded();

        assertThat(Bulletins.results(space).findings().strata())
                .map(Stratum::values)
                .contains(List.of("Black / African", "f"), List.of("Black / African", "Total"));
    }

    @Test
    void aForecastOfOtherDataIsNotShownWithTheTrends() throws IOException {
        space.table("date,location,new_cases; 2026-W01,A,10; 2026-W02,A,20");
        space.run("forecast").succeeded();
        space.run("trends").succeeded();
        assertThat(space.pageData()
                        .at("/measures/0/series/0/forecast/median/1")
                        .asText()
                        .split(","))
                .hasSize(4);

        space.table("date,location,new_cases; 2026-W01,A,10; 2026-W02,A,90");
        space.run("trends").succeeded();
        assertThat(space.pageData().at("/measures/0/series/0/forecast")).isEmpty();
    }

    @Test
    void daysAreShownOnlyWhereTheyWereReportedAndRankingsOnlyOfCountries() throws IOException {
        space.table("date,location,new_cases" + Inputs.weeks("Peru", "7 14 21 28") + Inputs.weeks("Chile", "7 7 7 7"));
        space.run("all").succeeded();
        assertThat(space.pageData().at("/measures/0/daily/curves")).isEmpty();
        assertThat(space.pageData().at("/measures/0/sections")).isEmpty();
        for (String other : List.of("Chile", "Springfield")) {
            space.table("date,location,new_cases"
                    + Inputs.rows(
                            28, day -> Inputs.day(day) + ",Peru," + day + "; " + Inputs.day(day) + "," + other + ",5"));
            space.run("all").succeeded();
            assertThat(space.pageData().at("/measures/0/daily/curves")).hasSize(2);
            assertThat(space.pageData()
                            .at("/measures/0/sections")
                            .findValuesAsText("id")
                            .contains("top-growth"))
                    .isEqualTo(other.equals("Chile"));
        }
    }

    @Test
    void detailedShapesAreSimplified() throws IOException {
        var random = new Random(1);
        String features = IntStream.range(0, 30)
                .mapToObj(shape -> IntStream.rangeClosed(0, 40_000)
                        .mapToObj(point -> {
                            double radius = 0.4 + 0.02 * random.nextDouble();
                            return "[" + (float) (shape + radius * Math.cos(point * Math.PI / 20_000)) + ","
                                    + (float) (50 + radius * Math.sin(point * Math.PI / 20_000)) + "]";
                        })
                        .collect(Collectors.joining(
                                ",",
                                "{'properties':{'name':'P" + shape + "'},'geometry':{'type':'Polygon','coordinates':[[",
                                "]]}}")))
                .collect(Collectors.joining(",", "{'features':[", "]}"));
        space.table("date,location,new_cases" + Inputs.rows(30, place -> "2024-W01,P" + place + ",5"));
        space.run("trends --places "
                        + Files.writeString(space.root.resolve("shapes.json"), features.replace('\'', '"')))
                .succeeded();
        assertThat(space.page().length()).isLessThan(3_000_000);
        assertThat(space.pageData().at("/maps/0/areas"))
                .hasSize(30)
                .allMatch(place -> place.get(3).asText().length() > 1000);
    }

    @Test
    void anOptionThatLeavesTheSeriesAloneKeepsTablesTogether() throws IOException {
        space.table("date,location,new_cases" + rows(14, week -> saturday(week) + ",A," + (10 + week % 3)));
        space.run("trends trend-clusters --clusters 6").succeeded();
        space.run("forecast").succeeded();
        Outcome.of("report", "--tables", space.out).succeeded();
        assertThat(space.out.resolve("report.html")).content().contains("\"forecast\":{");
    }
}
