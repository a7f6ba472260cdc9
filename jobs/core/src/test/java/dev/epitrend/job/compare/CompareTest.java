package dev.epitrend.job.compare;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class CompareTest extends InWorkspace {
    private static final String MONTHS = "compare --columns year=year,month=month,new=n";
    private static final String WEEKS = "compare --dated end --columns date=date,location=place,new=n";

    /** From January 2015. */
    private void months(int months, IntFunction<Object> value) throws IOException {
        space.table(
                "year,month,n" + rows(months, at -> (2015 + at / 12) + "," + (at % 12 + 1) + "," + value.apply(at)));
    }

    private List<String> totals() throws IOException {
        return space.cells("totals", 3, 4, 5, 11, 12, 13);
    }

    @Test
    void theNewestYearIsSetAgainstTheQuartilesOfEarlierOnes() throws IOException {
        List<String> newest = List.of("5", "18", "", "33", "41");
        months(53, at -> at < 48 ? 10 * (at / 12 + 1) : newest.get(at - 48));
        space.run(MONTHS).succeeded();
        assertThat(space.cells("usual", 3, 5, 6, 7, 8, 9, 10, 11, 12))
                .hasSize(12)
                .startsWith("2018-06-01 40 30 15 20 25 30 3 above all")
                .endsWith(
                        "2019-01-01 5 40 17.5 25 32.5 40 4 below",
                        "2019-02-01 18 40 17.5 25 32.5 40 4 usual",
                        "2019-03-01  40 17.5 25 32.5 40 4",
                        "2019-04-01 33 40 17.5 25 32.5 40 4 above",
                        "2019-05-01 41 40 17.5 25 32.5 40 4 above all");
        assertThat(totals()).containsExactly("2019-01-01 2019-05-31 97 200 125 1");
    }

    @Test
    void thePandemicIsLastYearButNotUsual() throws IOException {
        months(87, at -> at / 12 >= 5 ? 900 : 10);
        space.run(MONTHS).succeeded();
        assertThat(space.cells("usual", 6, 10, 11)).last().isEqualTo("900 10 5");
        assertThat(totals()).containsExactly("2022-01-01 2022-03-31 2700 2700 30 0");
        space.run(MONTHS + " --exclude none").succeeded();
        assertThat(space.cells("usual", 6, 10, 11)).last().isEqualTo("900 900 5");
    }

    @Test
    void theSpanBeginsWhereItIsAskedTo() throws IOException {
        space.table("date,place,n" + rows(110, week -> saturday(week) + ",A," + (week < 53 ? 1 : 2)));
        Map<String, String> spans = Map.of(
                "year", "2017-12-31 2018-02-03 10 10  0",
                "start", "2015-12-27 2018-02-03 167   0",
                "W40", "2017-10-01 2018-02-03 36 23  0",
                "w5", "2018-01-28 2018-02-03 2 2  0",
                "2018-01-24", "2018-01-21 2018-02-03 4 4  0",
                "2015-12-20", "2015-12-20 2018-02-03 167   1");
        for (Map.Entry<String, String> span : spans.entrySet()) {
            space.run(WEEKS + " --totals-from " + span.getKey()).succeeded();
            assertThat(totals()).as(span.getKey()).containsExactly(span.getValue());
        }
        months(26, at -> 1);
        space.run(MONTHS + " --totals-from W40").succeeded();
        assertThat(totals()).containsExactly("2016-10-01 2017-02-28 5 5  0");
    }

    @Test
    void daysCountToTheLastReportAndNeedNoHistory() throws IOException {
        space.table("date,n,population" + rows(9, at -> day(at - 3) + "," + (at < 5 ? "4" : "") + ",200000"));
        space.run("compare --columns date=date,new=n,population=population").succeeded();
        assertThat(space.cells("totals", 3, 4, 5, 6, 11, 13)).containsExactly("2023-12-29 2024-01-02 20 10.0  0");
        assertThat(space.rows("usual")).isEmpty();
        space.table("date,n" + rows(375, at -> day(at) + "," + (at < 366 ? 1 : 3)));
        space.run("compare --columns date=date,new=n").succeeded();
        assertThat(totals()).containsExactly("2025-01-01 2025-01-09 27 9  0");
    }

    @Test
    void aProportionAddsOnlyThePairsThatArePossible() throws IOException {
        space.table("date,place,tests,n" + weeks("A,100", "10 - 900 30"));
        space.run(WEEKS + ",denominator=tests").succeeded();
        assertThat(space.cells("totals", 5, 6, 7, 8, 13)).containsExactly("40  200 20 2");
        assertThat(space.column("totals", 9).get(0)).startsWith("15.04");
        assertThat(space.column("usual", 5)).containsExactly("10", "", "", "30");
    }

    /** Four years and three months of 100 a month in each of three places of 100,000 people. C reports in some months. */
    private void sumOfPlaces(IntPredicate reportedByC) throws IOException {
        space.table("year,month,place,n,population"
                + rows(
                        3 * 51,
                        at -> at % 3 == 2 && !reportedByC.test(at / 3)
                                ? ""
                                : (2015 + at / 36) + "," + (at / 3 % 12 + 1) + "," + "ABC".charAt(at % 3)
                                        + ",100,100000"));
        space.run(MONTHS + ",location=place,population=population --roll-up --total-name Z")
                .succeeded();
    }

    @Test
    void aSumIsComparedOnlyWithTheSameParts() throws IOException {
        sumOfPlaces(month -> month >= 49);
        assertThat(space.cells("usual", 0, 5, 6, 8, 11, 12))
                .endsWith("Z 200 200 200 4 usual", "Z 300   0", "Z 300   0");
        assertThat(space.cells("totals", 0, 5, 6, 11, 12)).last().isEqualTo("Z 800 300.0");
        sumOfPlaces(month -> month != 38);
        assertThat(space.cells("usual", 0, 5, 6, 8, 11, 12)).last().isEqualTo("Z 300  300 3 usual");
        assertThat(space.cells("totals", 0, 5, 6, 11, 12)).last().isEqualTo("Z 900 300.0  900");
    }

    @Test
    void aMonthThatCatchesUpIsNotAboveAll() throws IOException {
        months(52, at -> at == 50 ? "" : 10 * at);
        space.run(MONTHS.replace("new=", "total=")).succeeded();
        assertThat(space.cells("usual", 5, 8, 12)).last().isEqualTo("20 10");
    }

    @Test
    void ratesHaveNoTotal() throws IOException {
        months(14, at -> "1.5");
        space.run(MONTHS.replace("new=", "rate=")).succeeded();
        assertThat(space.cells("usual", 5, 6)).last().isEqualTo("1.5 1.5");
        assertThat(space.rows("totals")).isEmpty();
    }

    @Test
    void aBeginningAfterTheDataIsRefusedAndReplacesNothing() throws IOException {
        months(14, at -> 1);
        space.run(MONTHS).succeeded();
        Map<String, String> before = space.tables();
        space.run(MONTHS.replace("compare", "all") + " --totals-from 2016-03-01")
                .failed(2, "ends on 2016-02-29; give an earlier date");
        space.run(MONTHS + " --totals-from W54").failed(2, "a week from W1 to W53");
        assertThat(space.tables()).isEqualTo(before);
    }

    @Test
    void aMeasureThatEndedEarlierDoesNotStopTheOthers() throws IOException {
        space.table("date,place,disease,n" + weeks("A,Old", "1 1") + weeks("A,New", "1 2 3 4"));
        assertThat(space.run(WEEKS + ",measure=disease --totals-from " + saturday(2))
                        .succeeded()
                        .err())
                .contains("so there is no total");
        assertThat(space.rows("totals")).singleElement().asString().contains("New", ",7,");
    }
}
