package dev.epitrend.read.layout;

import static dev.epitrend.testing.Inputs.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class ImpliedPopulationTest extends InWorkspace {
    private static final String HEADER = "Meldewoche,Region,Altersgruppe,Fallzahl,Inzidenz";

    /** Twenty weeks, whose incidences are rounded as the publisher does. */
    private static String weeks(String keys, IntUnaryOperator cases, IntUnaryOperator people) {
        return rows(
                20,
                week -> String.format(
                        Locale.ROOT,
                        "2025-W%02d,%s,%d,%.2f",
                        week + 1,
                        keys,
                        cases.applyAsInt(week),
                        1e5 * cases.applyAsInt(week) / people.applyAsInt(week)));
    }

    private double population(String location) throws IOException {
        return Double.parseDouble(space.column("populations", 3)
                .get(space.column("populations", 0).indexOf(location)));
    }

    @Test
    void smallCountsOfManyWeeksGiveThePopulationAndNoRateInTheTables() throws IOException {
        space.table(HEADER
                + weeks("Large,00+", week -> 20 - week, week -> 17_345_678)
                + weeks("Vague,00+", week -> 1, week -> 17_345_678));
        space.run("trends compare").succeeded();
        assertThat(space.column("populations", 0)).containsExactly("Large");
        assertThat(population("Large")).isCloseTo(17_345_678, withinPercentage(1));
        assertThat(space.column("trends", 6)).containsOnly("");
        assertThat(space.column("totals", 6)).containsOnly("");
    }

    @Test
    void itIsThatOfTheLastDayThatIsKept() throws IOException {
        space.table(HEADER + weeks("A,00+", week -> 500 + week, week -> week < 15 ? 1_000_000 : 1_100_000));
        space.run("trends").succeeded();
        assertThat(population("A")).isCloseTo(1_100_000, withinPercentage(0.02));
        space.run("trends --to 2025-03-02").succeeded();
        assertThat(population("A")).isCloseTo(1_000_000, withinPercentage(0.02));
    }

    @Test
    void sumsHaveThePeopleOfTheirParts() throws IOException {
        space.table(HEADER
                + weeks("A,0-14", week -> 70 + week, week -> 100_000)
                + weeks("A,15+", week -> 90 + week, week -> 400_000));
        space.run("trends --roll-up").succeeded();
        assertThat(space.column("populations", 3).stream().map(size -> Math.round(Double.parseDouble(size) / 1000)))
                .containsOnly(100L, 400L, 500L);
    }

    @Test
    void aCellThatIsNoIncidenceSpoilsNothing() throws IOException {
        space.table(HEADER + "; 2025-W01,A,00+,50,50.00; 2025-W02,A,00+,9,unknown; 2025-W01,A,Unbekannt,3,NA");
        assertThat(space.run("trends").succeeded().err()).doesNotContain("warning");
        assertThat(space.cells("populations", 0, 2)).containsExactly("A 00+");
    }

    @Test
    void theUsersOwnPopulationTakesItsPlace() throws IOException {
        space.table(HEADER + weeks("A,00+", week -> 500, week -> 1_000_000));
        Path people = Files.writeString(space.root.resolve("people.csv"), "location,population\nA,500000\n");
        space.run("trends --population " + people).succeeded();
        assertThat(space.column("trends", 6)).containsOnly("100.0");
        assertThat(space.tables()).doesNotContainKey("populations.csv");
    }
}
