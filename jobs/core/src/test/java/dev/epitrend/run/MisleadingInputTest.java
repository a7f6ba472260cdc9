package dev.epitrend.run;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Inputs;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.Test;

/** Inputs on which a wrong guess would change a number, or a headline, in silence. */
class MisleadingInputTest extends InWorkspace {
    @Test
    void placesThatFollowOneCurveAreNoSumsOfEachOther() throws IOException {
        var random = new Random(1);
        int[] sizes = {1000, 1500, 2500, 5000, 700};
        space.table("date,location,new_cases"
                + Inputs.rows(200, week -> {
                    long[] deaths = Arrays.stream(sizes)
                            .mapToDouble(size -> size * (1 + 0.2 * Math.cos(week / 8.3)))
                            .mapToLong(mean -> Math.round(mean + Math.sqrt(mean) * random.nextGaussian()))
                            .toArray();
                    return Inputs.rows(5, place -> Inputs.saturday(week) + ",P" + place + "," + deaths[place])
                                    .substring(2)
                            + "; " + Inputs.saturday(week) + ",Coast,"
                            + (deaths[0] + deaths[1] + deaths[4] + random.nextInt(20));
                }));
        space.run("trends").succeeded();
        assertThat(space.cells("latest", 0, 11))
                .filteredOn(row -> row.endsWith("true"))
                .containsExactly("Coast true");
    }

    @Test
    void thePointBeforeAnExponentGroupsNoThousands() throws IOException {
        space.table("week,cases; 2024-W01,7; 2024-W02,1.500E+03; 2024-W03,1.625E+03; 2024-W04,2.001E+03");
        space.run("trends --columns week=week,new=cases").succeeded();
        assertThat(space.column("trends", 5)).containsExactly("7", "1500", "1625", "2001");
    }

    private static final String YEAR_TO_DATE =
            "year,week,cum; 2023,51,920; 2023,52,940; 2024,1,25; 2024,2,60; 2024,3,110";

    @Test
    void aNameThatEndsLikeAnAggregateIsAPlace() throws IOException {
        space.table("week,Lagos,Ogun; 2024-W01,20,5; 2024-W02,21,12; 2024-W03,19,30; 2024-W04,20,71");
        space.run("trends --columns week=week --wide new").succeeded();
        assertThat(space.cells("latest", 0, 7)).contains("Ogun rising");
        assertThat(space.column("trends", 14)).containsOnly("false");
    }

    @Test
    void aVillageNamedLikeASumIsRanked() throws IOException {
        space.table("date,location,new_cases" + rows(4, week -> saturday(week) + ",Europe," + (3 + week))
                + rows(4, week -> saturday(week) + ",Springfield,90"));
        assertThat(space.run("trends").succeeded().err()).contains("Europe", "--aggregate NAME");
        assertThat(space.column("trends", 14)).containsOnly("false");
    }

    @Test
    void equalRowsAmongSeparateReportsAreAdded() throws IOException {
        space.table(
                "week,district,cases; 2024-W01,North,2; 2024-W01,North,2; 2024-W01,North,1; 2024-W02,North,1; 2024-W02,North,1");
        String words = "trends --columns week=week,location=district,new=cases --sum";
        assertThat(space.run(words).succeeded().err()).contains("adds 3", "--repeats once");
        assertThat(space.column("trends", 5)).containsExactly("5", "2");
        space.run(words + " --repeats once").succeeded();
        assertThat(space.column("trends", 5)).containsExactly("3", "1");
    }

    @Test
    void totalsOfTheYearToDateBeginAgain() throws IOException {
        space.table(YEAR_TO_DATE);
        space.run("trends --columns year=year,week=week,ytd=cum").succeeded();
        assertThat(space.column("trends", 5)).endsWith("20", "25", "35", "50");
    }

    @Test
    void totalsThatBeginAgainAreToldOf() throws IOException {
        space.table(YEAR_TO_DATE);
        assertThat(space.run("trends --columns year=year,week=week,total=cum")
                        .succeeded()
                        .err())
                .contains("warning", "ytd=", "110");
    }

    @Test
    void theRiseOfUnreportedWeeksIsNoAlarmAndNoChange() throws IOException {
        space.table("date,location,total_cases"
                + rows(16, week -> week == 12 || week == 13 ? "" : saturday(week) + ",A," + 100 * (week + 1)));
        assertThat(space.run("trends signals").succeeded().err()).contains("also holds the rise", "300");
        assertThat(space.cells("trends", 5, 7, 8)).endsWith("300", "100");
        assertThat(space.column("signals", 7)).containsOnly("false");
    }

    @Test
    void anOldAlarmDoesNotLead() throws IOException {
        space.table("date,location,new_cases" + rows(14, week -> saturday(week) + ",Old," + (week == 13 ? 500 : 10))
                + rows(14, week -> saturday(320 + week) + ",New,10"));
        space.run("signals").succeeded();
        assertThat(space.rows("alarms")).isEmpty();
        assertThat(space.cells("signals", 0, 7)).contains("Old true");
    }

    @Test
    void skippingIsRefusedWhereMostRowsWouldGo() throws IOException {
        space.table("date,location,new_cases; 2024-01-01,A,1; 2024-01-02,A,many; 2024-01-03,A,some");
        space.run("trends --skip-bad-rows").failed(3, "2 of 3 rows");
    }

    @Test
    void aHiddenSheetIsReadOnlyByItsName() throws IOException {
        try (var out = Files.newOutputStream(space.in.resolve("a.xlsx"));
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (String name : List.of("Cases", "Old")) {
                var sheet = book.newWorksheet(name);
                sheet.setVisibilityState(name.equals("Old") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                sheet.value(0, 0, "onset");
                sheet.value(0, 1, "place");
                for (int row = 1; row <= 7 * name.length(); row++) {
                    sheet.value(row, 0, "2024-01-0" + (1 + row % 7));
                    sheet.value(row, 1, "North");
                }
            }
        }
        String words = "trends --count-rows --columns date=onset,location=place";
        assertThat(space.run(words).succeeded().err()).contains("skipped the hidden sheet \"Old\"");
        assertThat(space.column("trends", 5)).containsExactly("35");
        assertThat(space.run(words + " --sheet Old").succeeded().err()).doesNotContain("hidden");
        assertThat(space.column("trends", 5)).containsExactly("21");
    }

    @Test
    void anOpenDocumentSheetIsNotTakenForAZippedTable() throws IOException {
        Path file = space.in.resolve("a.ods");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        space.runOn(file, "trends").failed(3, "a.ods", "save it as .xlsx");
    }

    @Test
    void sheetsWithFootnotesAreNotMerged() throws IOException {
        try (var out = Files.newOutputStream(space.in.resolve("a.xlsx"));
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (String name : List.of("Deaths", "Births")) {
                var sheet = book.newWorksheet(name);
                String[] lines = {
                    "place,2024-W01,2024-W02",
                    "North,5," + name.charAt(0) % 7,
                    "South,1,2",
                    "1,Figures are provisional,",
                    "East,4,4"
                };
                for (int cell = 0; cell < 3 * lines.length; cell++) {
                    sheet.value(cell / 3, cell % 3, lines[cell / 3].split(",", -1)[cell % 3]);
                }
            }
        }
        space.run("trends --wide new --skip-bad-rows").failed(3, "Deaths", "Births", "--sheet");
    }

    @Test
    void rtWaitsForTheMeanSerialInterval() throws IOException {
        space.table("date,location,new_cases" + rows(100, day -> saturday(0).plusDays(day) + ",A,10"));
        space.run("rt --serial-interval 15.3,9.3").succeeded();
        assertThat(space.column("rt", 3)).startsWith(saturday(0).plusDays(15).toString());
    }

    @Test
    void anOrdinaryFallIsToldWithoutAWarning() throws IOException {
        space.table("date,location,new_cases" + rows(5, week -> saturday(week) + ",Peru," + (800 - 100 * week)));
        Outcome outcome = space.run("trends").succeeded();
        assertThat(space.cells("latest", 0, 5, 7)).containsExactly("Peru 400 falling");
        assertThat(outcome.err()).isEmpty();
    }
}
