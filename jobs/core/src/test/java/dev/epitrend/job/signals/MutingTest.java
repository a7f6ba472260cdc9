package dev.epitrend.job.signals;

import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Episodes that are listed and not told. */
class MutingTest extends WithAlarms {
    private static final String LAST_YEAR = "4 ".repeat(12) + "145 ".repeat(3) + "4 ".repeat(47);
    private static final String AGES = "--by age --columns date=date,location=location,new=n";

    /** Each is a place's name, and its newest weeks after calm ones. */
    private void places(String... places) throws IOException {
        space.table("date,location,new_cases"
                + Arrays.stream(places)
                        .map(place -> place.split(": ", -1))
                        .map(place -> weeks(place[0], CALM + place[1]))
                        .collect(Collectors.joining()));
    }

    @Test
    void anOrdinarySeasonIsNotToldUntilItOutgrowsEarlierOnes() throws IOException {
        space.table("date,location,new_cases" + weeks("A", LAST_YEAR + "118"));
        space.run("trends signals").succeeded();
        assertThat(alarms("first_period reason status muted")).containsExactly("62 ears new usual");
        assertThat(space.column("latest", 9)).containsExactly("");
        assertThat(List.of(figure("alarms"), figure("new_alarms"))).containsOnly(0L);

        assertThat(told(run(LAST_YEAR + "118 217"))).isZero();
        assertThat(told(run(LAST_YEAR + "118 217 218"))).isEqualTo(1);
        assertThat(alarms("first_period status muted")).containsExactly("62 new");
    }

    @Test
    void withoutASeasonFarLessIsUsual() throws IOException {
        String level = "200 ".repeat(12) + "220 " + "200 ".repeat(49);
        space.table("date,location,new_cases" + weeks("A", level + "230") + weeks("B", level + "231"));
        signals().succeeded();
        assertThat(alarms("location muted")).containsExactly("A usual", "B");
    }

    @Test
    void aUsersThresholdIsNeverUsual() throws IOException {
        run(LAST_YEAR + "30 118", "--alert-at 100").succeeded();
        assertThat(alarms("first_period reason muted")).containsExactly("62 alert");
    }

    @Test
    void anExcludedYearMakesNothingUsual() throws IOException {
        run(LAST_YEAR + "118", "--exclude " + saturday(5) + ".." + saturday(20)).succeeded();
        assertThat(alarms("reason muted")).containsExactly("ears");
    }

    @Test
    void aProportionIsUsualByItsPercent() throws IOException {
        String lastYear = "4,100 ".repeat(12) + "30,100 ".repeat(3) + "4,100 ".repeat(47);
        space.table("date,location,n,of" + weeks("A", lastYear + "300,1000") + weeks("B", lastYear + "30,50"));
        signals(SHARES).succeeded();
        assertThat(alarms("location muted")).containsExactly("A usual", "B");
    }

    @Test
    void aPartWithTwoThirdsTellsTheEventAndOtherPlacesTheirOwn() throws IOException {
        places("A: 50", "B: 30", "C: 10");
        space.run("trends signals --roll-up").succeeded();
        assertThat(alarms("location muted")).containsExactly("A", "All same event", "B");
        assertThat(space.cells("latest", 0, 9)).containsExactly("A new", "All", "B new", "C");
        assertThat(figure("new_alarms")).isEqualTo(2);
    }

    @Test
    void otherwiseTheSumTellsItAndNamesItsLargestParts() throws IOException {
        places("A: 30", "\"B, \"\"upper\"\" / x\": 40", "C: 12", "D: 11", "Unknown: 13");
        signals("--roll-up").succeeded();
        assertThat(alarms("muted")).containsExactly("same event", "", "same event");
        assertThat(LargestParts.read(alarms("largest_parts").get(1)))
                .extracting(part -> part.location() + " " + part.value())
                .containsExactly("B, \"upper\" / x 40.0", "A 30.0", "C 12.0");
        assertThat(figure("alarms")).isEqualTo(1);
    }

    @Test
    void theInputsOwnTotalsAreSumsToo() throws IOException {
        space.table("date,location,age,n"
                + weeks("A,young", CALM + "90") + weeks("A,old", CALM + "20")
                + weeks("A,all ages", "20 ".repeat(20) + "110")
                + weeks("B,young", CALM + "10") + weeks("B,old", CALM + "10") + weeks("B,all ages", "20 ".repeat(21))
                + weeks("Total,young", "20 ".repeat(20) + "100") + weeks("Total,old", "20 ".repeat(20) + "30")
                + weeks("Total,all ages", "40 ".repeat(20) + "130"));
        signals(AGES).succeeded();
        assertThat(alarms("location stratum muted"))
                .hasSize(6)
                .filteredOn(row -> !row.endsWith("same event"))
                .containsExactly("A young");
    }

    @Test
    void anUnknownPlaceLeavesTheEventToItsSum() throws IOException {
        places("A: 10", "B: 10", "Unknown County: 90");
        signals("--roll-up").succeeded();
        assertThat(alarms("location muted")).containsExactly("All", "Unknown County same event");
        signals("--roll-up --alarm-at 50").succeeded();
        assertThat(alarms("location muted")).containsExactly("All", "Unknown County same event");
    }

    @Test
    void aThresholdThatAnUnknownPlacePassesIsToldIfNoSumDoes() throws IOException {
        places("A: 10", "Unknown: 90");
        assertThat(told(signals("--alarm-at 50"))).isEqualTo(1);
    }

    @Test
    void aContinuingSumDoesNotHideThatAnotherPlaceHasPassedTheThreshold() throws IOException {
        String options = "--roll-up --alarm-at 1";
        String known = "date,location,new_cases" + weeks("A", "0 0 1 1") + weeks("B", "0 0 1 1");
        space.table(known + weeks("C", "0 0 0 1"));
        assertThat(told(signals(options, "--to " + saturday(2).plusDays(3), "--dated end")))
                .isEqualTo(1);
        assertThat(told(signals(options, "--dated end"))).isEqualTo(1);
        assertThat(alarms("location status muted"))
                .containsExactly("A continuing same event", "All continuing", "B continuing same event", "C new");
    }
}
