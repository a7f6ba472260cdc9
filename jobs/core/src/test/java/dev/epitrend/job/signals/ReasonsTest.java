package dev.epitrend.job.signals;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** What begins an episode, and what its row says of it. */
class ReasonsTest extends WithAlarms {
    @Test
    void aNewDiseaseNeedsOnlyEightWeeksWithoutACase() throws IOException {
        run("0 ".repeat(7) + "1").succeeded();
        assertThat(alarms("reason")).isEmpty();
        run("0 ".repeat(8) + "1 0 3").succeeded();
        assertThat(alarms("first_period cases reason")).containsExactly("8 4 first cases");

        space.table("date,location,new_cases" + weeks("A", "0 ".repeat(12) + "1") + weeks("B", "1 " + "0 ".repeat(12)));
        signals().succeeded();
        assertThat(alarms("reason status"))
                .as("it is not new where another place has had it")
                .doesNotContain("first cases new");
    }

    @Test
    void anEarlierEpidemicInTheBaselineDoesNotHideTheNext() throws IOException {
        String history = "100 ".repeat(52) + "3000 ".repeat(52) + "100 ".repeat(170);
        run(history + "400 400", "--exclude none").succeeded();
        assertThat(alarms("reason")).isEmpty();
        run(history + "400 400 400", "--exclude none").succeeded();
        assertThat(space.column("signals", 7)).containsOnly("false");
        assertThat(alarms("first_period cases expected reason status threshold ratio"))
                .containsExactly("274 1200 300.0 above usual new 200 4.0");
        run(history + "400 400 400 100 250", "--exclude none").succeeded();
        assertThat(alarms("first_period last_period status")).containsExactly("274 278 continuing");
    }

    @Test
    void ratesAndMonthsCanBeAboveUsual() throws IOException {
        space.table("date,location,r" + weeks("A", "1.5 ".repeat(160) + "4.5 6 4.5"));
        signals(RATES).succeeded();
        assertThat(alarms("first_period cases expected reason peak_value")).containsExactly("160 above usual 6");

        space.table("date,location,new_cases"
                + rows(41, month -> YearMonth.of(2015, 1).plusMonths(month) + ",B," + (month == 40 ? 90 : 30)));
        signals("--since " + space.in).succeeded();
        assertThat(alarms("first_period cases expected reason status"))
                .containsExactly("2018-05-31 90 30.0 above usual new");
    }

    @Test
    void aMeasureThatNoMethodSuitsIsPassedOver() throws IOException {
        space.table("date,location,r" + weeks("A", "1.5 ".repeat(30)));
        assertThat(space.run("trends signals " + RATES).succeeded().err())
                .contains("passed over signals", "--alarm-at");
        assertThat(space.out.resolve("trends.csv")).exists();
    }

    @Test
    void aProportionIsJudgedForItsDenominator() throws IOException {
        String history = "10,100 20,200 ".repeat(10);
        space.table("date,location,n,of" + weeks("More tests", history + "100,1000") + weeks("Rise", history + "30,50")
                + weeks("Too few", history + "8,9"));
        signals(SHARES, "--signal-weeks 1").succeeded();
        assertThat(space.cells("signals", 0, 4, 5, 6, 7))
                .containsExactly("More tests 100 100.0 103 false", "Rise 30 5.0 8 true");
        assertThat(alarms("location cases expected denominator newest_value threshold"))
                .containsExactly("Rise 30 5.0 50 60 16");
    }

    @Test
    void farringtonTakesTheDenominatorAsAnOffset() throws IOException {
        space.table("date,location,n,of" + weeks("A", "10,100 40,400 ".repeat(90) + "20,200"));
        signals(SHARES, "--signal-weeks 1").succeeded();
        assertThat(space.cells("signals", 6, 7, 8)).containsExactly("31 false farrington");
        assertThat(Double.parseDouble(space.column("signals", 5).get(0))).isCloseTo(20, within(1e-6));
    }

    @Test
    void anOutbreakWanesOnceItIsUnderHalfOfItsPeak() throws IOException {
        String rise = "3 ".repeat(10) + "50 200 600 1000 1500 1000 ";
        run(rise).succeeded();
        assertThat(alarms("course waning_since")).containsExactly("ongoing");
        run(rise + "600", "--provisional 7").succeeded();
        assertThat(alarms("course")).as("a fall in doubt").containsExactly("ongoing");
        run(rise + "600 300 150 80").succeeded();
        assertThat(alarms("status course waning_since newest_value peak_period peak_value"))
                .containsExactly("continuing waning 16 80 14 1500");
    }

    @Test
    void theThresholdIsTheOneThatHoldsIt() throws IOException {
        run(CALM + "40 ".repeat(12), "--signal-weeks 1").succeeded();
        assertThat(space.column("signals", 6)).containsExactly("43");
        assertThat(alarms("course threshold")).containsExactly("ongoing 13");
    }

    @Test
    void anAlarmAfterEmptyCellsSaysSo() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "- ".repeat(20) + "266") + weeks("B", CALM + "266"));
        signals("--empty zero").succeeded();
        assertThat(alarms("location after_empty")).containsExactly("A true", "B false");
        run("0 ".repeat(20) + "266").succeeded();
        assertThat(alarms("after_empty")).containsExactly("false");
    }

    @Test
    void aSumsAlarmMustHoldForThePartsThatStayed() throws IOException {
        String joining = weeks("C", "- ".repeat(20) + "200 200");
        space.table("date,location,new_cases" + weeks("A", CALM + "10 10") + weeks("B", CALM + "10 10") + joining);
        signals("--roll-up").succeeded();
        assertThat(space.cells("signals", 0, 7)).contains("All true");
        assertThat(alarms("location")).isEmpty();

        space.table("date,location,new_cases" + weeks("A", CALM + "10 30") + weeks("B", CALM + "10 30") + joining);
        signals("--roll-up").succeeded();
        assertThat(alarms("location first_period cases expected muted")).contains("All 21 260 220.0");
    }

    @Test
    void aPartThatJoinsDoesNotKeepASumsEpisodeGoing() throws IOException {
        String outbreak = CALM + "30 " + "10 ".repeat(5);
        space.table("date,location,new_cases" + weeks("A", outbreak) + weeks("B", outbreak)
                + weeks("C", "- ".repeat(21) + "200 ".repeat(5)));
        signals("--roll-up").succeeded();
        assertThat(alarms("location last_period status")).contains("All 20 ended");
    }
}
