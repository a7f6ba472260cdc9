package dev.epitrend.finding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.Kind;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisclosureTest {
    private static final int SIDE = 3;
    private static final int TABLES = 500;

    @ParameterizedTest
    @CsvSource({
        "5,0,0.0",
        "5,1,<5",
        "5,4.9,<5",
        "5,5,5.0",
        "5,7,5.0",
        "5,8,10.0",
        "8,7,<8",
        "8,8,10.0",
        "2,2,5.0",
        "5,-3,<5",
        "5,-12,-10.0",
        "0,3,3.0"
    })
    void aCountIsHiddenOrRoundedButNeverToZero(int limit, double count, String shown) {
        assertThat(new Disclosure(limit, Kind.COUNTS).count(count)).hasToString(shown);
    }

    @Test
    void whatIsComputedFromASmallCountIsAbsent() {
        Disclosure rule = new Disclosure(5, Kind.PROPORTIONS);

        assertThat(List.of(
                        rule.count(2).percentOf(rule.count(30)),
                        rule.count(3).per100k(1000),
                        rule.count(9).changeFrom(rule.count(4)),
                        rule.value(6.7)))
                .containsOnly(Shown.NONE);
        assertThat(rule.count(12).percentOf(rule.count(38)).value()).isEqualTo(25);
    }

    /** The manual gives these figures: the highest share over tables of Poisson counts with a mean of 0.5 to 8. */
    @ParameterizedTest
    @CsvSource({"5,0.10,0.13", "8,0.005,0.015"})
    void fewSmallCountsCanBeWorkedOutFromATableWithItsSums(int limit, double least, double most) {
        double highest = DoubleStream.of(0.5, 1, 2, 4, 8)
                .map(mean -> shareWorkedOut(new Disclosure(limit, Kind.COUNTS), mean))
                .max()
                .orElseThrow();

        assertThat(highest).isBetween(least, most);
    }

    private static double shareWorkedOut(Disclosure rule, double mean) {
        var counts = new PoissonDistribution(new Well19937c(1), mean, 1e-12, 1000);
        int small = 0;
        int workedOut = 0;
        for (int table = 0; table < TABLES; table++) {
            int[] cells = counts.sample(SIDE * SIDE);
            for (int cell = 0; cell < cells.length; cell++) {
                if (rule.count(cells[cell]).isSmall()) {
                    small++;
                    workedOut += hasAnother(rule, cells, cell, new int[cells.length], 0) ? 0 : 1;
                }
            }
        }
        return (double) workedOut / small;
    }

    /** Whether a table with another count in that cell is shown alike. Counts near the true ones are tried first. */
    private static boolean hasAnother(Disclosure rule, int[] cells, int wanted, int[] other, int at) {
        if (at == cells.length) {
            return true;
        }
        for (int step = 0; step < 2 * rule.limit(); step++) {
            other[at] = cells[at] + (step % 2 == 0 ? step / 2 : -step / 2 - 1);
            boolean fits = other[at] >= 0
                    && !(at == wanted && step == 0)
                    && isShownAlike(rule, cells, other, at, 1, 1)
                    && (at % SIDE < SIDE - 1 || isShownAlike(rule, cells, other, at, 1, SIDE))
                    && (at / SIDE < SIDE - 1 || isShownAlike(rule, cells, other, at, SIDE, SIDE))
                    && (at < cells.length - 1 || isShownAlike(rule, cells, other, at, 1, cells.length));
            if (fits && hasAnother(rule, cells, wanted, other, at + 1)) {
                return true;
            }
        }
        return false;
    }

    /** For the sum of so many cells, back from one. */
    private static boolean isShownAlike(Disclosure rule, int[] cells, int[] other, int last, int stride, int number) {
        int sum = 0;
        int otherSum = 0;
        for (int back = 0; back < number; back++) {
            sum += cells[last - back * stride];
            otherSum += other[last - back * stride];
        }
        return rule.count(sum).equals(rule.count(otherSum));
    }
}
