package dev.epitrend.run;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One stray row, a new place or a missing week must not move the newest result in silence. */
class StrayRowsTest extends InWorkspace {
    private static final String REPORTS = " --columns date=date,reported=reported,new=n";

    /** Each period's cases arrive in these parts, after these days, as far as they have by the last period's end. */
    private static String arriving(int periods, int days, int[] parts, int[] delays) {
        return "date,reported,n"
                + rows(periods * parts.length, i -> {
                    int end = i / parts.length * days;
                    int known = end + delays[i % parts.length];
                    return known > (periods - 1) * days
                            ? ""
                            : day(end + 6) + "," + day(known + 6) + "," + parts[i % parts.length];
                });
    }

    @Test
    void aPlaceThatJoinsWithItsHistorySaysNothingAboutDelays() throws IOException {
        space.table("date,as_of,location,n"
                + rows(2 * 26 * 26, i -> {
                    int version = i / 52;
                    int week = i / 2 % 26;
                    return week > version || (i % 2 == 1 && version < 22)
                            ? ""
                            : saturday(week) + "," + saturday(version).plusDays(4) + "," + (i % 2 == 0 ? "A" : "B")
                                    + ",100";
                }));
        space.run("trends --columns date=date,version=as_of,location=location,new=n")
                .succeeded();
        assertThat(space.column("trends", 15)).isSubsetOf("", "100");
        assertThat(space.cells("latest", 0, 7)).containsExactly("A steady", "B steady");
    }

    @Test
    void aLoneLateReportDoesNotMoveTheDayOfTheRun() throws IOException {
        String usual = arriving(63, 1, new int[] {50, 30, 20}, new int[] {0, 1, 2});
        space.table(usual + "; " + day(40) + "," + day(89) + ",1");
        assertThat(space.run("trends forecast" + REPORTS).succeeded().err())
                .contains("line " + (usual.split("; ").length + 1), "may be mistyped");
        assertThat(space.cells("latest", 5, 7)).containsExactly("700 steady");
        space.table(usual + "; " + day(40) + ",2099-01-01,1");
        assertThat(space.run("trends" + REPORTS).err()).contains("line " + (usual.split("; ").length + 1));
    }

    @Test
    void aLoneLateDateIsToldOf() throws IOException {
        space.table("date,ward" + rows(60, i -> day(i / 2) + ",A") + "; " + day(75) + ",A");
        assertThat(space.run("trends --columns date=date,location=ward --count-rows")
                        .succeeded()
                        .err())
                .contains("the last date, " + day(75), "--to " + day(29));
    }

    @Test
    void noRtRestsOnAnUnreportedWeek() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "700 700 700 700 700 - 700 700 700 700 700 -"));
        space.run("rt --serial-interval 5,2").succeeded();
        assertThat(space.column("rt", 3))
                .doesNotContain(saturday(5).toString(), saturday(5).plusDays(6).toString())
                .endsWith(saturday(10).toString());
        assertThat(space.column("rt", 4).subList(14, space.rows("rt").size()))
                .allSatisfy(rt -> assertThat(Double.parseDouble(rt)).isBetween(0.95, 1.05));
    }

    @Test
    void aPlaceThatNoCircleMayHoldIsNamed() throws IOException {
        space.table("date,location,y,x,n" + weeks("City,50,0", "60 ".repeat(11) + "500")
                + IntStream.rangeClosed(1, 12)
                        .mapToObj(place -> weeks("P" + place + ",50," + place, "5 ".repeat(12)))
                        .collect(Collectors.joining()));
        Outcome outcome = space.run("hotspots --columns date=date,location=location,latitude=y,longitude=x,new=n")
                .succeeded();
        assertThat(outcome.err()).contains("cannot scan City");
        assertThat(space.lastRecord().get("cautions").toString()).contains("not-scanned", "City");
    }

    @Test
    void whatComesAfterTheLongestDelayIsToldOf() throws IOException {
        space.table(arriving(40, 7, new int[] {40, 30, 15, 10, 5}, new int[] {0, 7, 14, 21, 28}));
        assertThat(space.run("nowcast --max-delay 14" + REPORTS).succeeded().err())
                .contains("15% of a final value has come more than 14 days late");
        space.table(arriving(400, 1, new int[] {30, 20, 50}, new int[] {0, 2, 200}));
        assertThat(space.run("nowcast trends" + REPORTS).succeeded().err())
                .contains("50% of a final value has come more than");
    }

    @Test
    void aCorrectionCountsInTheNowcastToo() throws IOException {
        space.table(arriving(120, 1, new int[] {50, 30, 20}, new int[] {0, 1, 2}) + "; " + day(120) + "," + day(125)
                + ",-500");
        space.run("nowcast --max-delay 2" + REPORTS).succeeded();
        List<String> medians = space.cells("nowcast", 6, 3, 4, 5, 7).stream()
                .filter(row -> row.startsWith("0.5 " + day(119) + " " + day(125)))
                .toList();
        assertThat(medians).singleElement().asString().endsWith(" 130 200");
    }

    @Test
    void aFlatCountIsForecastAsFlat() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "100000 ".repeat(60)));
        space.run("forecast").succeeded();
        assertThat(space.cells("forecast", 5, 6, 7))
                .anyMatch(row -> row.matches("1 0.01 9\\d{4}(\\.\\d+)?"))
                .anyMatch(row -> row.matches("1 0.5 (100000|9999\\d).*"));
    }

    @Test
    void aMissingForecastHasItsTrueReason() throws IOException {
        space.table("date,location,r" + weeks("A", "0.2 -0.1 0.3 0.1 0.2 -0.2 -0.1"));
        assertThat(space.run("forecast --columns date=date,location=location,rate=r")
                        .succeeded()
                        .err())
                .contains("below 0")
                .doesNotContain("once have been");
        assertThat(space.rows("forecast"))
                .as("no forecast of weeks that are past")
                .isEmpty();
    }
}
