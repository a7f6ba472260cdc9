package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weeks as Eurostat and DHIS2 write them. */
class OfficesWeeksTest extends InWorkspace {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sex,unit,geo\\time\t2020W99 \t2020W50 \t2020W49 \nF,NR,AL\t7 p\t: \t153 p\nT,NR,AL\t: c\t310 ep\t300 \n",
                "sex,unit,geo\\TIME_PERIOD\t2020-W49 \t2020-W50 \t2020-W99 \r\nF,NR,AL\t153 p\t: @C\t7 p\r\nT,NR,AL\t300 \t310 ep\t: \r\n"
            })
    void eurostatsDownloadIsKnown(String text) throws IOException {
        space.write("a.tsv", text);
        assertThat(space.run("trends --split-bytes 40").succeeded().err()).contains("left out 7 cases of 770");
        assertThat(space.cells("trends", 0, 2, 4, 5))
                .containsExactly(
                        "AL F / NR 2020-12-06 153",
                        "AL F / NR 2020-12-13",
                        "AL Total / NR 2020-12-06 300",
                        "AL Total / NR 2020-12-13 310");
        assertThat(space.lastRecord().at("/balance/0/measure").asText()).isEqualTo("deaths");
        assertThat(space.lastRecord().at("/balance/0/leftOut/no-date").asInt()).isEqualTo(7);

        space.run("trends --where sex=T").succeeded();
        assertThat(space.lastRecord().at("/balance/0/leftOut/filtered").asInt()).isEqualTo(160);
    }

    @Test
    void soIsItsFileWithARowForEachWeek() throws IOException {
        space.table(
                "DATAFLOW,freq,sex,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG; x,W,T,NR,AL,2020-W49,300,p; x,W,T,NR,AL,2020-W99,7,p");
        space.run("trends").succeeded();
        assertThat(space.cells("trends", 0, 2, 5)).containsExactly("AL W / Total / NR 300");
        assertThat(space.lastRecord().at("/balance/0/leftOut/no-date").asInt()).isEqualTo(7);
    }

    @Test
    void eurostatsMonthlyFilesAreNotTakenForDeaths() throws IOException {
        space.write("a.tsv", "sex,unit,geo\\time\t2020M12 \t2020M11 \nF,THS,AL\t70 \t71 \n");
        space.run("trends").failed(3, "no file of a known source");
    }

    @ParameterizedTest
    @CsvSource({
        "2024SunW1, 2023-12-31 2024-01-06",
        "2024WedW1, 2024-01-03 2024-01-09",
        "2023SatW52, 2023-12-23 2023-12-29"
    })
    void aWeekMayNameItsFirstWeekday(String week, String days) throws IOException {
        space.table("periodid,cases; " + week + ",12");
        space.run("trends --columns date=periodid,new=cases").succeeded();
        assertThat(space.cells("trends", 3, 4)).containsExactly(days);
    }

    @Test
    void weeksFromTwoWeekdaysAreRefused() throws IOException {
        space.table("date,cases; 2024SunW1,12; 2024W02,3");
        space.run("trends --columns new=cases").failed(3, "weeks from another weekday");
    }

    @Test
    void aLoneNumberAmongDatesIsABadRow() throws IOException {
        space.table("date,cases; 2024-01-01,12; 2024-01-02,3; 25,4");
        assertThat(space.run("trends --columns new=cases")
                        .failed(3, "line 4", "--skip-bad-rows")
                        .err())
                .doesNotContain("year=");
    }
}
