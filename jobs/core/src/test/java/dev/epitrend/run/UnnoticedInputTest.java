package dev.epitrend.run;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows and measures that would go missing, and values that would be misread, without a word. */
class UnnoticedInputTest extends InWorkspace {
    private static final String DISEASES = "--columns date=date,measure=disease,new=n";

    private List<String> cautions() throws IOException {
        return space.lastRecord().get("cautions").findValuesAsText("code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--numerator outcome=", "--where outcome=", "--where outcome!="})
    void aConditionNamesTheSpellingsThatItMisses(String condition) throws IOException {
        space.table("onset,outcome"
                + rows(
                        70,
                        row -> day(row / 10) + ","
                                + (row % 10 < 3
                                        ? List.of("died", "Died", "DIED ").get(row % 10)
                                        : "lived")));
        String words = "trends --count-rows --columns date=onset " + condition + "died";

        assertThat(space.run(words).succeeded().err()).contains("\"DIED\"", "\"Died\"", "for each spelling");
        assertThat(cautions()).contains("condition-nearly-met");

        space.run(words + " " + condition + "Died " + condition + "DIED").succeeded();
        assertThat(cautions()).doesNotContain("condition-nearly-met");
        assertThat(space.column("trends", 5))
                .containsExactly(condition.contains("numerator") ? "30" : condition.contains("!") ? "49" : "21");
    }

    @ParameterizedTest
    @CsvSource({"+, -", "-, ?", "HIV+, HIV-", "1-14, 11-4"})
    void signsAreNoSpellings(String wanted, String other) throws IOException {
        space.table("onset,result" + rows(14, row -> day(row / 2) + "," + (row % 2 == 0 ? wanted : other)));

        space.run("trends --count-rows --columns date=onset --where result=" + wanted)
                .succeeded();

        assertThat(cautions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void measuresThatLookAlikeGetTheWarningOfPlaces(boolean inHeaders) throws IOException {
        for (int week = 0; week < 4; week++) {
            String name = week < 3 ? "Measles" : "measles";
            space.write(
                    week + ".csv",
                    inHeaders
                            ? "date," + name + " n\n" + saturday(week) + ",4\n"
                            : "date,disease,n\n" + saturday(week) + "," + name + ",4\n");
        }
        String words = "trends " + (inHeaders ? "--columns date=date,new=*n,measure=@header" : DISEASES);

        assertThat(space.run(words).succeeded().err()).contains("--rename measles=Measles");
        assertThat(cautions()).contains("look-alikes");

        space.run(words + " --rename measles=Measles").succeeded();
        assertThat(space.rows("trends"))
                .allMatch(row -> row.endsWith(",Measles"))
                .hasSize(4);
    }

    @Test
    void aSheetWhoseHeaderDiffersIsNamed() throws IOException {
        String counts = rows(4, week -> saturday(week) + ",5");
        space.workbook(Map.of(
                "Flu", "date,n" + counts, "Measles", "Datum,Anzahl" + counts, "Notes", "Made by the unit; 2024"));
        String words = "trends --columns date=date,new=n,measure=@sheet";

        assertThat(space.run(words).succeeded().err())
                .containsPattern("warning: .*sheet \"Measles\"")
                .doesNotContain("Notes");
        assertThat(space.lastRecord().get("cautions").toString())
                .contains("table-unread", "Measles")
                .doesNotContain("Notes");

        space.run(words + " --sheet Flu").succeeded();
        assertThat(cautions()).isEmpty();
    }

    @Test
    void soIsAFileThatWouldHaveBeenAMeasure() throws IOException {
        space.write("Flu.csv", "date,n\n2024-01-06,5\n2024-01-13,6\n");
        space.write("Measles.csv", "date,count\n2024-01-06,5\n2024-01-13,6\n");

        assertThat(space.run("trends --columns date=date,new=n,measure=@file")
                        .succeeded()
                        .err())
                .containsPattern("warning: .*Measles.csv");
        assertThat(cautions()).containsExactly("table-unread");
    }

    @Test
    void aMeasureThatIsGoneIsNamedWithItsAlarm() throws IOException {
        String flu = "date,disease,n" + weeks("Flu", "9 8 9 8 9 8 9 8 9 8 9 8");
        String all = flu + weeks("Anthrax", "1 0 1 0 1 0 1 0 1 0 1 0") + weeks("Measles", "1 0 1 0 1 0 1 0 1 0 1 40");
        space.table(all);
        space.run("signals " + DISEASES).succeeded();

        space.table(flu + "; " + saturday(12) + ",Flu,9");
        assertThat(space.run("signals " + DISEASES).succeeded().err())
                .contains("no row for Measles", "Anthrax", "with an alarm for Measles;");
        assertThat(space.lastRecord().get("cautions").toString())
                .isEqualTo("[{\"code\":\"measures-lost\",\"names\":[\"Measles\",\"Anthrax\"],\"numbers\":[2,1]}]");

        space.table(all);
        space.run("signals " + DISEASES).succeeded();
        space.run("signals " + DISEASES + " --where disease=Flu").succeeded();
        assertThat(cautions()).doesNotContain("measures-lost");
    }

    @ParameterizedTest
    @CsvSource({
        "'location=place,new=n', -1, 0",
        "'location=place,new=n', -1, 60",
        "new=n --sum, -1, 0",
        "'location=place,rate=n', -999, 0"
    })
    void aCodeForUnreportedIsNoCorrection(String reading, String code, int morePlaces) throws IOException {
        space.table("date,place,n" + weeks("A", "40 45 41 44") + weeks("B", (code + " ").repeat(4))
                + weeks("C", "3 2 4 " + code)
                + IntStream.range(0, 2 * morePlaces)
                        .mapToObj(place -> weeks("P" + place, "7 5 8 6"))
                        .collect(Collectors.joining()));
        String words = "trends --columns date=date," + reading;

        assertThat(space.run(words).succeeded().err())
                .contains("--missing " + code)
                .doesNotContain("--corrections");
        assertThat(cautions()).contains("may-be-code");

        space.run(words + " --missing " + code).succeeded();
        assertThat(space.column("trends", 5)).contains("44").doesNotContain(code);
    }

    @Test
    void correctionsAreNoCodes() throws IOException {
        space.table("date,place,n" + weeks("A", "40 -1 41 -3 30 -1 20 -12 25 -1"));

        assertThat(space.run("trends --columns date=date,location=place,new=n")
                        .succeeded()
                        .err())
                .contains("--corrections")
                .doesNotContain("--missing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,week,n; 2020,52,3000; 2020,53,1746; 2021,0,1302; 2021,1,2990 | year=year,week=week,new=n",
                "year,week,n; 2022,1,2990; 2022,00,1302; 2021,52,1746; 2022,00,1302; 2021,51,3000 | year=year,week=week,new=n",
                "week,n; 2020-W52,3000; 2020-W53,1746; 2021-W00,1302; 2021-W01,2990 | date=week,new=n",
                "week,n; 202052,3000; 202053,1746; 202100,1302; 202101,2990 | week=week,new=n --sum"
            })
    void weekZeroJoinsTheWeekBefore(String lines, String columns) throws IOException {
        space.table(lines);

        assertThat(space.run("trends --columns " + columns).succeeded().err()).contains("week 0");

        assertThat(space.column("trends", 5)).containsExactly("3000", "3048", "2990");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2019,52,9; 2020,0,4; 2020,1,9 | new | line 3",
                "2020,53,9; 2021,0,12; 2021,1,19 | total | line 3",
                "2020,53,9; 2021,0,4; 2021,0,5 | new | several rows",
                "2019,52,9; 2019,53,3; 2020,1,6 | new | week 1 of the next"
            })
    void otherPartsOfWeeksAreRefused(String lines, String role, String message) throws IOException {
        space.table("year,week,n; " + lines);

        space.run("trends --columns year=year,week=week," + role + "=n").failed(3, message);
    }

    @ParameterizedTest
    @CsvSource({"50, 20, ''", "50, 20, ' --period week'", "200, 4, ''"})
    void weeksFollowTheirNewestWeekday(int saturdays, int mondays, String period) throws IOException {
        space.table("week_start,n"
                + rows(
                        saturdays + mondays,
                        week -> saturday(week).plusDays(week < saturdays ? 0 : 2) + "," + (100 + week % 3)));

        assertThat(space.run("trends --columns date=week_start,new=n" + period)
                        .succeeded()
                        .err())
                .contains("from Saturday to Monday on " + saturday(saturdays).plusDays(2));

        assertThat(space.column("trends", 3))
                .endsWith(saturday(saturdays + mondays - 1).plusDays(2).toString());
        assertThat(space.column("trends", 5))
                .filteredOn(value -> !value.isEmpty())
                .hasSize(saturdays + mondays);
        assertThat(cautions()).containsExactly("weekday-changed");
    }

    @Test
    void aWeekThatToCutsGivesNoFigure() throws IOException {
        space.table("week,n" + rows(8, week -> "2024-W0" + (week + 1) + ",7000"));

        assertThat(space.run("trends --columns week=week,new=n --to " + day(47))
                        .succeeded()
                        .out())
                .doesNotContain("6,000");

        assertThat(space.lastRecord().at("/newest/afterwards")).isEmpty();
    }
}
