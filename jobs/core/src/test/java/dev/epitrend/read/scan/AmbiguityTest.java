package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and counts that can be read in two ways are settled from the whole file, or refused. */
class AmbiguityTest extends InWorkspace {
    private void dates(String... dates) throws IOException {
        space.write(
                "a.csv",
                Arrays.stream(dates)
                        .map(date -> date + ",A,1\n")
                        .collect(Collectors.joining("", "date,location,new_cases\n", "")));
    }

    private void counts(String delimiter, String... counts) throws IOException {
        var text = new StringBuilder("date,location,new_cases\n".replace(",", delimiter));
        for (int day = 0; day < counts.length; day++) {
            text.append(String.join(delimiter, Sample.FIRST.plusDays(day).toString(), "A", '"' + counts[day] + "\"\n"));
        }
        space.write("a.csv", text.toString());
    }

    private String firstDay(String options) throws IOException {
        space.run(("moving-average " + options).strip()).succeeded();
        return space.column("moving_average", 1).get(0);
    }

    @Test
    void consecutiveDaysSettleTheOrder() throws IOException {
        dates("03/04/2020", "03/05/2020", "03/06/2020");
        assertThat(firstDay("")).isEqualTo("2020-03-04");

        dates("03/04/2020", "04/04/2020", "05/04/2020");
        assertThat(firstDay("")).isEqualTo("2020-04-03");
    }

    @Test
    void anOpenOrderNamesItsOption() throws IOException {
        dates("03/04/2020", "06/09/2020");

        space.run("all").failed(3, "\"03/04/2020\" on line 2", "--date-order");
        assertThat(firstDay("--date-order mdy")).isEqualTo("2020-03-04");
    }

    @Test
    void aPartAbove12FarDownTheFileSettlesIt() throws IOException {
        String open = IntStream.range(0, 3000)
                .mapToObj(i -> "03/04/2020,Place " + i + ",1\n")
                .collect(Collectors.joining());
        space.write("a.csv", "date,location,new_cases\n" + open + "03/13/2020,Zed,1\n");

        assertThat(firstDay("--split-bytes 20000")).isEqualTo("2020-03-04");
    }

    @Test
    void twoOrdersInOneFileAreRefusedEvenWhenSkipping() throws IOException {
        dates("13/04/2020", "04/05/2020", "04/14/2020");

        space.run("all --skip-bad-rows").failed(3, "two orders", "line 2", "line 4");
    }

    @Test
    void theSourcesConventionAndItsOtherColumnsSettleIt() throws IOException {
        space.write("a.csv", "dateRep,cases,countriesAndTerritories\n03/04/2020,1,A\n");
        assertThat(firstDay("")).isEqualTo("2020-04-03");

        space.write("a.csv", "dateRep,day,month,cases,countriesAndTerritories\n03/04/2020,4,3,1,A\n");
        assertThat(firstDay("")).isEqualTo("2020-03-04");
    }

    @Test
    void datesThatASpreadsheetHalfSwappedAreMendedOrRefused() throws IOException {
        space.write(
                "a.csv", "dateRep,day,month,cases,countriesAndTerritories\n2020-12-03,12,3,1,A\n13/03/2020,13,3,1,A\n");
        assertThat(firstDay("")).isEqualTo("2020-03-12");

        dates("2020-11-03", "2020-12-03", "13/03/2020");
        space.run("all").failed(3, "swapped day and month");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1/31/20,2002-01-20,2002-02-20", "1/31/20,2020-01-02,2020-02-02", "1/31/20,02/01/2020,02/02/2020"
            })
    void consecutiveColumnsSettleARewrittenHeader(String days) throws IOException {
        space.write("a.csv", "Province/State,Country/Region,Lat,Long," + days + "\n,A,0,0,1,2,3\n");
        space.run("moving-average").succeeded();

        assertThat(space.column("moving_average", 1)).containsExactly("2020-01-31", "2020-02-01", "2020-02-02");
    }

    @Test
    void aRewrittenHeaderThatNothingSettlesIsRefused() throws IOException {
        space.write("a.csv", "Province/State,Country/Region,Lat,Long,1/30/20,2002-01-20,2/13/20\n,A,0,0,1,2,3\n");

        space.run("all").failed(3, "neither consecutive days nor in order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            ,   / 1,234                 / 1234
            ;   / 1.234                 / 1234
            |   / 1.000 2.345.678       / 1000 2345678
            |   / 1.000 2.0             / 1 2
            |   / 1,000 2,00            / 1 2
            |   / 7 1.200 1.234 2.000   / 7 1200 1234 2000
            ,   / 1e+05 -3 +4 1'234     / 100000 -3 4 1234
            """)
    void readsCountsThatTheFileMakesPlain(String delimiter, String written, String expected) throws IOException {
        counts(delimiter, written.split(" "));
        space.run("moving-average").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly(expected.split(" "));
    }

    @Test
    void anOpenCountNamesItsOption() throws IOException {
        counts(",", "5", "1.000");

        space.run("all").failed(3, "\"1.000\" on line 3", "--decimal-mark comma");
        space.run("all --decimal-mark comma").succeeded();
        assertThat(space.column("moving_average", 2)).containsExactly("5", "1000");
    }

    @Test
    void threeDecimalsAmongOtherDecimalsAreAFraction() throws IOException {
        counts(";", "5.0", "1.234");

        space.run("all").failed(3, "line 3", "not a fraction");
    }
}
