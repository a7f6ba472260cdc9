package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that were made for the eye. */
class OrdinaryTablesTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,region,1,2,53; 2020,N,18,19,7; 2021,N,5,6,X | year=year,location=region --wide new | N 2020-12-28 7
            year,region,Jan,Feb,Total; 2020,N,18,19,37 | year=year,location=region --wide new | N 2020-02-01 19
            season,week,cases; 2010/11,52,15; 2010/11,1,20 | season=season,week=week,new=cases | All 2011-01-03 20
            season,week,cases; 2010/11,30,15 | season=season,week=week,new=cases --season-start 40 | All 2011-07-25 15
            week,cases; 2024-W01,; 2024-W02,3 | week=week,new=cases --empty zero | All 2024-01-01 0
            week,A,B,link; 2024-W01,1,2,here | week=week --wide new --skip-column link | B 2024-01-01 2
            week,,cases; 2024-W01,N,3 | week=week,location=@B,new=cases | N 2024-01-01 3
            week,cases; 2023-W01,9; week,cases; 2024-W01,3 | week=week,new=cases --header-row 3 | All 2024-01-01 3
            """)
    void isRead(String file, String options, String row) throws IOException {
        space.table(file);
        space.run("trends --columns " + options).succeeded();
        assertThat(space.cells("trends", 0, 3, 5)).contains(row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            season,week,cases; 2010/11,30,15 | season=season,week=week,new=cases | --season-start
            year,1,2,53; 2021,5,6,7 | year=year --wide new | no such period
            year,1,2,12; 2021,5,6,7 | year=year --wide new | --period month
            """)
    void whatIsOpenIsRefused(String file, String options, String remedy) throws IOException {
        space.table(file);
        space.run("trends --columns " + options).failed(3, remedy);
    }

    @Test
    void aHeaderOfTwoRowsAmongTitlesAndNotes() throws IOException {
        space.workbook(Map.of(
                "Contents",
                "Deaths by week",
                "Weeks",
                "Deaths; ; Year,Land,Week,,; ,,1,2,3; 2020,North,755,743,700; Notes:; 1 Provisional figures"));

        space.run("trends --sheet Weeks --columns year=Year,location=Land --wide new")
                .succeeded();
        assertThat(space.cells("trends", 0, 5)).containsExactly("North 755", "North 743", "North 700");
    }

    @Test
    void aSheetForEachRegion() throws IOException {
        space.workbook(Map.of("Region North", "week,cases; 2024-W01,3", "Region South", "week,cases; 2024-W01,5"));
        space.run("trends --columns week=week,location=@sheet,new=cases").succeeded();
        assertThat(space.cells("trends", 0, 5)).containsExactly("North 3", "South 5");
    }

    @Test
    void casesWithoutAPlaceCountAndThoseWithoutADateAreToldOf() throws IOException {
        space.table("id,onset,hospital; a,2024-01-01,North; b,2024-01-02,; c,,North");
        assertThat(space.run("moving-average --columns date=onset,location=hospital --count-rows")
                        .succeeded()
                        .err())
                .contains("1 case of 3 (33.3%)");
        assertThat(space.cells("moving_average", 0, 2))
                .containsExactly("(unknown) 0", "(unknown) 1", "North 1", "North 0");
        assertThat(space.lastRecord().at("/balance/0/leftOut/no-date").asInt()).isOne();
    }

    @Test
    void aCrowdedLineListLosesNoCase() throws IOException {
        int[] days = new Random(1).ints(5000, 0, 70).toArray();
        Arrays.sort(days, 0, 2500);
        space.write(
                "a.csv",
                Arrays.stream(days)
                        .mapToObj(day -> LocalDate.of(2024, 1, 6).plusDays(day) + "\n")
                        .collect(Collectors.joining("", "onset\n", "")));
        space.run("trends --columns date=onset --count-rows --week-start saturday")
                .succeeded();
        assertThat(space.column("trends", 5))
                .isEqualTo(IntStream.range(0, 10)
                        .mapToObj(week -> ""
                                + Arrays.stream(days)
                                        .filter(day -> day / 7 == week)
                                        .count())
                        .toList());
    }
}
