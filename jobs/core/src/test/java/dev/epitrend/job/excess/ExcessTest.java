package dev.epitrend.job.excess;

import static dev.epitrend.testing.Inputs.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class ExcessTest extends InWorkspace {
    private static final String WORDS = "excess --columns year=year,month=month,new=deaths";

    private void months(int months, IntUnaryOperator deaths) throws IOException {
        space.table("year,month,deaths"
                + rows(months, month -> (2015 + month / 12) + "," + (month % 12 + 1) + "," + deaths.applyAsInt(month)));
    }

    private double number(String table, int column) throws IOException {
        return Double.parseDouble(space.column(table, column).get(0));
    }

    private static OLSMultipleLinearRegression fitOfFiveYears(IntUnaryOperator deaths) {
        var fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        double[][] design = new double[60][13];
        for (int month = 0; month < 60; month++) {
            design[month][month % 12] = 1;
            design[month][12] = Math.floorDiv(month, 12) - 5;
        }
        fit.newSampleData(IntStream.range(0, 60).map(deaths).asDoubleStream().toArray(), design);
        return fit;
    }

    @Test
    void itIsTheLeastSquaresFitOfALibrary() throws IOException {
        int[] deaths = new Random(1).ints(61, 900, 1100).toArray();
        months(61, month -> deaths[month]);
        space.run(WORDS).succeeded();
        var fit = fitOfFiveYears(month -> deaths[month]);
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
        assertThat(space.cells("excess", 3, 9)).contains("2018-01-01 0.0", "2020-01-01 200.0", "2023-01-01 0.0");
        assertThat(space.cells("excess_years", 3, 11))
                .contains("2018 2015 2016 2017", "2020 2015 2016 2017 2018 2019")
                .last()
                .asString()
                .endsWith(" 2016 2017 2018 2019 2023");
        space.run(WORDS + " --baseline-years 2015..2017").succeeded();
        assertThat(space.column("excess_years", 11)).hasSize(7).containsOnly("2015 2016 2017");
    }

    @Test
    void aLeapDayIsNoExcess() throws IOException {
        months(62, month -> 1000 * YearMonth.of(2015, 1).plusMonths(month).lengthOfMonth());
        space.run(WORDS + " --baseline-years 2017..2019").succeeded();
        assertThat(space.cells("excess", 3, 9)).containsExactly("2020-01-01 0.0", "2020-02-01 0.0");
        space.run(WORDS).succeeded();
        assertThat(Double.parseDouble(space.column("excess", 11).get(25))).isBetween(-1.0, 1.0);
    }

    @Test
    void aWaveAcrossTwoYearsHasTheIntervalOfALibrarysFit() throws IOException {
        // Signs that alternate leave no correlation to widen the interval.
        int[] noise = new Random(2).ints(76, 20, 60).toArray();
        IntUnaryOperator deaths = month -> 1000 + noise[month] * ((month + month / 12) % 2 == 0 ? 1 : -1);
        months(76, deaths);
        space.run(WORDS + " --baseline-years 2015..2019 --totals-from 2020-03-15")
                .succeeded();
        var fit = fitOfFiveYears(deaths);
        double[] counted = new double[13];
        IntStream.range(62, 76).forEach(month -> {
            counted[month % 12]++;
            counted[12] += Math.floorDiv(month, 12) - 5;
        });
        RealVector sum = new ArrayRealVector(counted);
        double ofFit = sum.dotProduct(MatrixUtils.createRealMatrix(fit.estimateRegressionParametersVariance())
                .operate(sum));
        assertThat(space.cells("excess_totals", 3, 4, 5, 6, 12))
                .containsExactly("2020-03-01 2021-04-30 14 "
                        + IntStream.range(62, 76).map(deaths).sum() + " 2015 2016 2017 2018 2019");
        assertThat(number("excess_totals", 10) - number("excess_totals", 8))
                .isCloseTo(1.959964 * Math.sqrt(fit.estimateErrorVariance() * (14 + ofFit)), within(1e-3));
    }

    @Test
    void aTotalBeginsWithTheFirstYearThatIsJudged() throws IOException {
        months(49, month -> month < 36 ? 1000 : 1100);
        space.run(WORDS + " --totals-from start").succeeded();
        assertThat(space.cells("excess_totals", 3, 5, 6, 12))
                .containsExactly("2018-01-01 13 14300 2015 2016 2017 2018");
        assertThat(number("excess_totals", 8))
                .isCloseTo(
                        space.column("excess", 9).stream()
                                .mapToDouble(Double::parseDouble)
                                .sum(),
                        within(1e-6));
        space.run(WORDS + " --totals-from 2019-02-01").failed(2, "give an earlier date");
    }

    /** Seven years from 2010, of 1,000 deaths a day in each of three places. C reports in some months. */
    private void sumOfPlaces(IntPredicate reportedByC, String more) throws IOException {
        space.table("year,month,place,deaths"
                + rows(3 * 84, at -> {
                    YearMonth month = YearMonth.of(2010, 1).plusMonths(at / 3);
                    return at % 3 == 2 && !reportedByC.test(at / 3)
                            ? ""
                            : month.getYear() + "," + month.getMonthValue() + "," + "ABC".charAt(at % 3) + ","
                                    + 1000 * month.lengthOfMonth();
                }));
        space.run(WORDS + ",location=place --roll-up --total-name Z" + more).succeeded();
    }

    @Test
    void aPartThatIsMissingForHalfAYearIsNoDeficitNorALaterExcess() throws IOException {
        sumOfPlaces(month -> month < 66 || month >= 72, "");
        assertThat(space.cells("excess_years", 0, 3, 4, 7, 11)).contains("Z 2015 12");
        assertThat(space.cells("excess_years", 0, 3, 11)).last().isEqualTo("Z 2016 2010 2011 2012 2013 2014");
        assertThat(space.cells("excess", 0, 3, 5, 6, 9))
                .contains("Z 2015-06-01 90000 90000.0 0.0", "Z 2015-07-01 62000");
    }

    @Test
    void aPartThatJoinsIsNoExcess() throws IOException {
        sumOfPlaces(month -> month >= 72, "");
        assertThat(space.cells("excess_years", 0, 3, 5, 6, 7, 8, 9, 10, 11))
                .last()
                .isEqualTo("Z 2016 1098000");
        sumOfPlaces(month -> month >= 72, " --totals-from 2015-12-01");
        assertThat(space.cells("excess_totals", 0, 5, 8)).last().isEqualTo("Z 13");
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
    void itNeedsThreeWholeYearsAndIsNoPartOfAll() throws IOException {
        months(36, month -> 1000);
        space.run(WORDS).failed(2, "3 years with every month reported");
        months(50, month -> 1000);
        space.run(WORDS.replace("excess", "all")).succeeded();
        assertThat(space.tables()).doesNotContainKey("excess.csv");
    }
}
