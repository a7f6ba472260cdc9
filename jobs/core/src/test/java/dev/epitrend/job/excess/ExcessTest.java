package dev.epitrend.job.excess;

import static dev.epitrend.testing.Inputs.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class ExcessTest extends InWorkspace {
    private static final String WORDS = "excess --columns year=year,month=month,new=deaths";

    private void months(int months, IntUnaryOperator deaths) throws IOException {
        space.table("year,month,deaths"
                + rows(months, month -> (2015 + month / 12) + "," + (month % 12 + 1) + "," + deaths.applyAsInt(month)));
    }

    @Test
    void itIsTheLeastSquaresFitOfALibrary() throws IOException {
        int[] deaths = new Random(1).ints(61, 900, 1100).toArray();
        months(61, month -> deaths[month]);
        space.run(WORDS).succeeded();
        var fit = new org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        double[][] design = new double[60][13];
        for (int month = 0; month < 60; month++) {
            design[month][month % 12] = 1;
            design[month][12] = Math.floorDiv(month, 12) - 5;
        }
        fit.newSampleData(Arrays.stream(deaths, 0, 60).asDoubleStream().toArray(), design);
        double expected = fit.estimateRegressionParameters()[0];
        double deviation =
                Math.sqrt(fit.estimateErrorVariance() * (1 + fit.estimateRegressionParametersVariance()[0][0]));
        List<String> rows = space.rows("excess");
        String[] last = rows.get(rows.size() - 1).split(",", -1);
        assertThat(last[3]).isEqualTo("2020-01-01");
        assertThat(Double.parseDouble(last[6])).isCloseTo(expected, within(1e-8));
        assertThat(Double.parseDouble(last[8])).isCloseTo(expected + 1.959964 * deviation, within(1e-4));
        assertThat(Double.parseDouble(last[11])).isCloseTo((deaths[60] - expected) / deviation, within(1e-8));
    }

    @Test
    void thePandemicIsNoPartOfLaterBaselines() throws IOException {
        months(120, month -> 1000 + 10 * (month / 12) + (month / 12 == 5 ? 200 : 0));
        space.run(WORDS).succeeded();
        assertThat(space.cells("excess_years", 3, 7, 11))
                .contains("2018 0.0 2015 2016 2017", "2020 2400.0 2015 2016 2017 2018 2019")
                .last()
                .asString()
                .endsWith(" 2016 2017 2018 2019 2023");
        space.run(WORDS + " --baseline-years 2015..2017").succeeded();
        assertThat(space.column("excess_years", 11)).hasSize(7).containsOnly("2015 2016 2017");
    }

    @Test
    void week53IsExpectedToBeLikeWeek52() throws IOException {
        space.table("date,deaths" + rows(313, week -> LocalDate.of(2015, 1, 4).plusWeeks(week) + "," + (100 + week % 7))
                + "; 2021-01-03,150");
        space.run("excess --columns date=date,new=deaths --dated end").succeeded();
        List<String> expected = space.column("excess", 6);
        assertThat(expected.get(expected.size() - 1)).isEqualTo(expected.get(expected.size() - 2));
        assertThat(space.cells("excess_years", 3, 4)).containsExactly("2018 52", "2019 52", "2020 53");
    }

    @Test
    void aMonthInDoubtIsNoDeficit() throws IOException {
        months(50, month -> month == 49 ? 300 : 1000 + month % 5);
        assertThat(space.run(WORDS).succeeded().out())
                .contains("looks incomplete")
                .doesNotContain("-70");
    }

    @Test
    void itNeedsThreeWholeYearsAndIsNoPartOfAll() throws IOException {
        months(36, month -> 1000);
        space.run(WORDS).failed(2, "3 years with every month reported");
        months(50, month -> 1000);
        space.run(WORDS.replace("excess", "all")).succeeded();
        assertThat(space.tables()).doesNotContainKey("excess.csv");
    }
}
