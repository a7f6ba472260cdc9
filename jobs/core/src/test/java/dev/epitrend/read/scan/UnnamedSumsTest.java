package dev.epitrend.read.scan;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Places that only their counts show to be sums of others. */
class UnnamedSumsTest extends InWorkspace {
    private static final String LOCATIONS = "trends --roll-up --columns date=date,location=place,new=n";

    private String newest(String key) throws IOException {
        return space.rows("trends").stream()
                .filter(row -> row.startsWith(key + ","))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .split(",", -1)[5];
    }

    private static String series(String place, int periods, IntUnaryOperator count) {
        return rows(periods, week -> saturday(week) + "," + place + "," + count.applyAsInt(week));
    }

    private static int noise(int week, int seed, int range) {
        return new Random(31L * week * week + 7919L * seed).nextInt(range);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 600})
    void aStatesRowThatAppearsLateIsNotAddedToItsCounties(int weeks) throws IOException {
        int last = weeks - 1;
        String counties = series("A", weeks, week -> 40 + (last - week) % 5)
                + series("B", weeks, week -> 47)
                + series("C", weeks, week -> 54 - (last - week) % 3);
        space.table("date,place,n" + counties + "; " + saturday(last) + ",Utah,141");

        assertThat(space.run(LOCATIONS).succeeded().err()).contains("aggregates", "Utah");
        assertThat(newest("All")).isEqualTo("141");

        space.run(LOCATIONS + " --not-aggregate Utah").succeeded();
        assertThat(newest("All")).isEqualTo("282");
    }

    @Test
    void norIsItAmongProvinces() throws IOException {
        space.table("date,state,county,n" + weeks("Utah,A", "41 40 42 40") + weeks("Utah,B", "45 48 46 47")
                + weeks("Utah,C", "50 52 55 54") + "; " + saturday(3) + ",Utah,Statewide,141");

        space.run("moving-average --columns date=date,location=state,province=county,new=n")
                .succeeded();

        assertThat(space.lastRecord().at("/balance/0/leftOut/aggregates").asInt())
                .isEqualTo(141);
    }

    @ParameterizedTest
    @CsvSource({"40, 143, true", "10, 36, true", "2, 12, false", "40, 170, false"})
    void weakEvidenceOfALateSumGivesAtMostAWarning(int each, int late, boolean warned) throws IOException {
        int third = each == 40 ? 61 : late - 2 * each;
        space.table("date,place,n" + series("A", 6, week -> each) + series("B", 6, week -> each)
                + series("C", 6, week -> third - (5 - week) % 2) + "; " + saturday(5) + ",D," + late);

        assertThat(space.run(LOCATIONS).succeeded().err().contains("--aggregate D"))
                .isEqualTo(warned);
        assertThat(newest("All")).isEqualTo(Integer.toString(2 * each + third + late));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExactSumOfTwoIsAnAggregate(boolean neighbour) throws IOException {
        IntUnaryOperator north = week -> 100 + (week == 29 ? 0 : noise(week, 1, 20));
        IntUnaryOperator south = week -> 57 + (week == 29 ? 0 : noise(week, 2, 20));
        space.table("date,place,n" + series("Flanders", 30, north) + series("Wallonia", 30, south)
                + series("Belgium", 30, week -> north.applyAsInt(week) + south.applyAsInt(week))
                + (neighbour ? series("Luxembourg", 30, week -> week == 29 ? 20 : 10 + noise(week, 3, 20)) : ""));

        space.run(LOCATIONS).succeeded();

        assertThat(space.lastRecord().at("/sources/0/aggregates").toString())
                .isEqualTo(neighbour ? "[\"All\",\"Belgium\"]" : "[\"Belgium\"]");
        assertThat(newest(neighbour ? "All" : "Belgium")).isEqualTo(neighbour ? "177" : "157");
        assertThat(space.column("trends", 5)).doesNotContain("314");
    }

    @ParameterizedTest
    @ValueSource(strings = {"location=place", "province=place"})
    void aSumOfTwoThatMightBeChanceGetsAWarningWithItsFix(String role) throws IOException {
        space.table("date,place,n" + series("Flanders", 30, week -> 100) + series("Wallonia", 30, week -> 57)
                + series("Belgium", 30, week -> 157));
        String words = "trends --columns date=date,new=n," + role;

        assertThat(space.run(words).succeeded().err()).contains("--aggregate Belgium");
        assertThat(space.lastRecord().get("cautions").findValuesAsText("code")).contains("may-be-sums");

        assertThat(space.run(words + " --not-aggregate Belgium").succeeded().err())
                .doesNotContain("look like the sum");
    }
}
