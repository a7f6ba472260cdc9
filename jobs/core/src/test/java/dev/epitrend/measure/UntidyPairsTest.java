package dev.epitrend.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyPairsTest extends InWorkspace {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);
    private static final String READ = " --columns date=day,location=place,new=positive,denominator=tests";

    private void write(int periods, int step, IntFunction<String> cells) throws IOException {
        space.table("day,place,positive,tests; "
                + IntStream.range(0, periods)
                        .boxed()
                        .flatMap(at -> Stream.of(cells.apply(at).split(" "))
                                .map(row -> FIRST.plusDays((long) at * step) + "," + row))
                        .collect(Collectors.joining("; ")));
    }

    @Test
    void anImpossiblePairGoesIntoNoSum() throws IOException {
        write(6, 7, week -> "A,100,1000 B,100,1000 C," + (week < 5 ? "9,90" : "900,90"));

        space.run("trends --roll-up --dated start" + READ).succeeded();

        assertThat(space.cells("latest", 0, 5, 7, 10)).contains("All 10  part missing");
    }

    @Test
    void anImpossibleDayIsNamedAndLeftOut() throws IOException {
        write(42, 1, day -> day == 38 ? "A,143,25" : "A,50,1000");

        assertThat(space.run("trends" + READ).succeeded().err()).contains("143 of 25 for A in 2026-02-12");
        assertThat(space.cells("latest", 5, 7)).containsExactly("5 steady");
    }

    @Test
    void aDayMayHaveMoreDeathsThanCases() throws IOException {
        space.table("day,deaths,cases; 2026-01-05,1,97; 2026-01-06,0,3; 2026-01-11,4,0");

        space.run("trends --columns date=day,new=deaths,denominator=cases").succeeded();

        assertThat(space.cells("proportions", 5, 6, 7)).containsExactly("5 100 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--roll-up" + READ, "--sum --columns date=day,new=positive,denominator=tests"})
    void aLaboratoryThatStopsMakesNoRise(String options) throws IOException {
        write(12, 7, week -> "A,200,1000 B,210,1050" + (week < 10 ? " C,20,1500" : ""));

        space.run("trends signals --dated start " + options).succeeded();

        assertThat(space.cells("latest", 0, 7, 9, 10))
                .filteredOn(row -> row.startsWith("All"))
                .singleElement()
                .asString()
                .matches("All +parts? (missing|changed)");
    }

    @Test
    void aCollapsedDenominatorMakesNoRiseAndNoAlarm() throws IOException {
        write(13, 7, week -> week < 12 ? "A,140,2800" : "A,140,140");

        space.run("trends signals --dated start" + READ).succeeded();

        assertThat(space.cells("latest", 7, 9, 10)).containsExactly("looks incomplete");
    }

    @Test
    void aCorrectionIsFiledUnderTheSideThatFell() throws IOException {
        write(42, 1, day -> "A," + 20 * (day + 1) + "," + (400 * (day + 1) - (day < 35 ? 0 : 2200)));

        space.run("trends --columns date=day,location=place,total=positive,denominator=tests")
                .succeeded();

        assertThat(space.cells("latest", 7, 10)).containsExactly("looks incomplete");
        assertThat(space.cells("corrections", 3, 4)).containsExactly("-1800 tests");
    }
}
