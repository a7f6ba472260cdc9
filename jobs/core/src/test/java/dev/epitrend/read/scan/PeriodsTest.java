package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Days, weeks and months, and what the values in them are. */
class PeriodsTest extends InWorkspace {
    private List<String> periods() throws IOException {
        return space.cells("trends", 3, 4, 5);
    }

    private static String dated(LocalDate first, int rows, UnaryOperator<LocalDate> next) {
        var random = new Random(1);
        return Stream.iterate(first, next)
                .limit(rows)
                .map(date -> date + ",A," + random.nextInt(90))
                .collect(Collectors.joining("; ", "date,location,new_cases; ", ""));
    }

    @Test
    void twoWeeksHaveAChangeAndNoRankingOfDays() throws IOException {
        space.table("date,location,new_cases; 2026-01-03,A,1; 2026-01-03,B,20; 2026-01-10,A,7; 2026-01-10,B,15");

        var outcome = space.run("all").succeeded();

        assertThat(space.cells("trends", 0, 4, 7)).contains("A 2026-01-10 600.0", "B 2026-01-10 -25.0");
        assertThat(outcome.out()).doesNotContain("Top growth");
        assertThat(outcome.err()).contains("top_growth ranks weekly counts", "trends");
    }

    @Test
    void aHeaderOrAnOptionSaysThatADateStartsItsWeek() throws IOException {
        space.table("week_start,location,cases; 2026-01-05,Kenya,70; 2026-01-12,Kenya,140");
        assertThat(space.run("trends --columns date=week_start,new=cases")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(periods()).containsExactly("2026-01-05 2026-01-11 70", "2026-01-12 2026-01-18 140");

        space.table("date,location,new_cases; 2026-01-05,Kenya,70; 2026-01-12,Kenya,140");
        assertThat(space.run("trends").succeeded().err()).contains("each Monday", "--dated start");
        assertThat(periods()).startsWith("2025-12-30 2026-01-05 70");
        assertThat(space.run("trends --dated start").succeeded().err()).isEmpty();
        assertThat(periods()).startsWith("2026-01-05 2026-01-11 70");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-01 2026-02-01 2026-03-01",
                "2026-01-31 2026-02-28 2026-03-31",
                "2026-01 2026-02 2026-03",
                "Jan-2026 Feb-2026 Mar-2026"
            })
    void readsMonths(String dates) throws IOException {
        space.table("date,location,new_cases; %s,Kenya,310; %s,Kenya,280; %s,Kenya,620"
                .formatted((Object[]) dates.split(" ")));

        assertThat(space.run("all").succeeded().err()).contains("passed over moving-average", "monthly counts");

        assertThat(periods())
                .containsExactly("2026-01-01 2026-01-31 310", "2026-02-01 2026-02-28 280", "2026-03-01 2026-03-31 620");
        space.run("moving-average").failed(2, "needs daily or weekly counts");
    }

    @Test
    void theFirstsOfMonthsAreNotTheFirstDaysOfJanuary() throws IOException {
        space.table(IntStream.range(0, 14)
                .mapToObj(i -> "01/%02d/%d,A,5".formatted(i % 12 + 1, 2024 + i / 12))
                .collect(Collectors.joining("; ", "date,location,new_cases; ", "")));
        space.run("trends").succeeded();
        assertThat(periods()).hasSize(14).endsWith("2025-02-01 2025-02-28 5");

        space.table("date,location,new_cases; 01/01/2026,A,5; 01/02/2026,A,4; 01/03/2026,A,6");
        assertThat(space.run("trends").succeeded().err()).contains("they are months", "--date-order dmy");
        space.run("trends --period month").succeeded();
        assertThat(periods()).hasSize(3);
    }

    @Test
    void aStrayDateBelongsToItsWeek() throws IOException {
        space.table(dated(LocalDate.of(2025, 1, 5), 40, date -> date.plusWeeks(1)) + "; 2025-10-08,A,77");

        assertThat(space.run("trends --dated end").succeeded().err()).contains("\"2025-10-08\" on line 42");

        assertThat(periods()).hasSize(41).endsWith("2025-10-06 2025-10-12 77");
    }

    @Test
    void scatteredDatesAreDaysWithAWarning() throws IOException {
        space.table("date,location,new_cases; 2026-01-01,A,3; 2026-01-11,A,1; 2026-01-21,A,2");

        assertThat(space.run("moving-average").succeeded().err())
                .contains("no two of them are consecutive days", "--period");
    }

    @Test
    void weeklyTotalsAreSpread() throws IOException {
        space.table("date,location,total_cases; 2026-01-03,A,70; 2026-01-10,A,210; 2026-01-17,A,280");

        space.run("moving-average").succeeded();

        assertThat(space.column("moving_average", 2).subList(7, 14)).containsOnly("20");
    }

    @Test
    void aHighFirstTotalIsWarnedOf() throws IOException {
        space.table("date,location,total_cases; 2026-01-01,Peru,5000; 2026-01-02,Peru,5010");

        assertThat(space.run("moving-average").succeeded().err()).contains("--first-total baseline");
        assertThat(space.column("moving_average", 2)).containsExactly("5000", "10");
        assertThat(space.run("moving-average --first-total baseline")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(space.column("moving_average", 2)).containsExactly("", "10");
    }

    @Test
    void valuesOfTheOtherKindAreWarnedOf() throws IOException {
        space.table("date,state,cases; 2026-01-01,A,1; 2026-01-02,A,5; 2026-01-03,A,9; 2026-01-04,A,20");
        assertThat(space.run("trends --columns date=date,location=state,new=cases")
                        .succeeded()
                        .err())
                .contains("almost never fall", "total=");

        space.table(dated(LocalDate.of(2026, 1, 1), 30, date -> date.plusDays(1)));
        assertThat(space.run("trends --columns total=new_cases").succeeded().err())
                .contains("fall all the time", "new=");
    }

    @Test
    void week53NamesItsSystem() throws IOException {
        space.table("AREA,YEAR,WEEK,N; Maine,2025,52,407; Maine,2025,53,X");
        String run = "trends --columns year=YEAR,week=WEEK,location=AREA,new=N";

        assertThat(space.run(run).failed(3, "line 3", "--weeks mmwr").err()).doesNotContain("--skip-bad-rows");
        assertThat(space.run(run + " --weeks mmwr").succeeded().err()).contains("1 cell with a marker (\"X\")");

        assertThat(periods()).containsExactly("2025-12-21 2025-12-27 407", "2025-12-28 2026-01-03");
    }

    @ParameterizedTest
    @CsvSource({
        "week=t, 202501, 2024-12-30",
        "week=t, 2025-01, 2024-12-30",
        "date=t --period week, 2025-01, 2024-12-30",
        "date=t --weeks mmwr, 2025-W01, 2024-12-29",
        "month=t, 202501, 2025-01-01"
    })
    void readsNumberedPeriods(String role, String cell, String start) throws IOException {
        space.table("t,n; " + cell + ",4");

        space.run("trends --columns new=n," + role).succeeded();

        assertThat(space.cells("trends", 0, 3, 5)).containsExactly("All " + start + " 4");
    }

    @Test
    void theLimitOnLengthCountsPeriods() throws IOException {
        space.table(dated(LocalDate.of(1951, 1, 1), 70 * 12, date -> date.plusMonths(1)));

        space.run("trends --from 2020-01-01").succeeded();

        assertThat(periods()).hasSize(12);
    }

    @Test
    void daysBecomeWholeWeeks() throws IOException {
        String days = IntStream.rangeClosed(1, 20)
                .mapToObj(day -> "2026-01-%02d,%s".formatted(day, day == 6 ? "" : day))
                .collect(Collectors.joining("; "));
        space.table("date,n; " + days);

        space.run("trends --columns new=n").succeeded();
        assertThat(periods()).containsExactly("2026-01-05 2026-01-11 50", "2026-01-12 2026-01-18 105");
        space.run("trends --columns rate=n --week-start sunday --to 2026-01-16").succeeded();
        assertThat(periods()).containsExactly("2026-01-04 2026-01-10 " + 43 / 6.0);
    }

    @Test
    void markersAndNamedSpellingsAreUnreported() throws IOException {
        space.table("week,n; 202601,-; 202602,<5; 202603,..; 202604,*; 202605,-9; 202606,k.A.; 202607,3");

        assertThat(space.run("trends --columns week=week,new=n --missing=-9 --missing k.A.")
                        .succeeded()
                        .err())
                .contains("4 cells with a marker");

        assertThat(space.column("trends", 5)).containsExactly("", "", "", "", "", "", "3");
    }

    @Test
    void fractionsNameTheRoleAndSkippingGivesTheShare() throws IOException {
        space.table("date,location,value; 2026-W01,Austria,857.6; 2026-W02,Austria,912.0");

        assertThat(space.run("trends --columns new=value")
                        .failed(3, "role rate")
                        .err())
                .doesNotContain("--skip-bad-rows");
        assertThat(space.run("trends --columns new=value --skip-bad-rows")
                        .succeeded()
                        .err())
                .contains("1 bad row of 2 (50.0%)");
        space.run("trends --columns rate=value").succeeded();
        assertThat(space.column("trends", 5)).containsExactly("857.6", "912");
    }

    @Test
    void ratesWithThreeDecimalsAreNoThousands() throws IOException {
        space.table("week,r; 202601,2; 202602,1.234; 202603,2.345; 202604,3.456");

        space.run("trends --columns week=week,rate=r").succeeded();

        assertThat(space.column("trends", 5)).containsExactly("2", "1.234", "2.345", "3.456");
    }
}
