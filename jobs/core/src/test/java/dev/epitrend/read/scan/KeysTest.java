package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strata, repeats, aggregates, names and populations. */
class KeysTest extends InWorkspace {
    private static final String AGES = "date,location,age,new_cases; 2026-01-01,Kenya,0-14,3; 2026-01-01,Kenya,15+,3";

    private void days(String header, int days, IntFunction<String> rowsOfDay) throws IOException {
        space.table(header + "; "
                + IntStream.range(0, days)
                        .mapToObj(day -> rowsOfDay
                                .apply(day)
                                .replace(
                                        "@",
                                        LocalDate.of(2026, 1, 5).plusDays(day).toString()))
                        .collect(Collectors.joining("; ")));
    }

    @Test
    void equalValuesOfTwoGroupsAreNotOneRow() throws IOException {
        space.table(AGES);

        assertThat(space.run("all")
                        .failed(3, "lines 2, 3", "\"age\" (\"0-14\", \"15+\")", "--by age", "--sum", "--where age=0-14")
                        .err())
                .doesNotContain("--skip-bad-rows");
        space.run("moving-average --sum").succeeded();
        assertThat(space.rows("moving_average")).containsExactly("Kenya,2026-01-01,6,1,6.0,,");
        space.run("moving-average --by age").succeeded();
        assertThat(space.cells("moving_average", 2, 6)).containsExactly("3 0-14", "3 15+");
        space.run("moving-average --where age!=15+").succeeded();
        assertThat(space.column("moving_average", 2)).containsExactly("3");
    }

    @Test
    void copiesCountOnceWhateverTheirRowNumbers() throws IOException {
        space.table("id,date,location,age,new_cases; 1,2026-01-01,Kenya,0-14,3; 2,2026-01-01,Kenya,0-14,3");

        assertThat(space.run("moving-average").succeeded().err()).contains("1 duplicate counted once");

        assertThat(space.column("moving_average", 2)).containsExactly("3");
    }

    @Test
    void sumCountsOverlappingFilesOnceAndRefusesTwoVersions() throws IOException {
        space.table(AGES);
        space.write("b.csv", AGES.replace("; ", "\n") + "\n");
        space.run("moving-average --sum").succeeded();
        assertThat(space.column("moving_average", 2)).containsExactly("6");

        space.write("b.csv", AGES.replace("; ", "\n") + "0\n");
        space.run("moving-average --sum").failed(3, "versions of one table");
    }

    @Test
    void sumRefusesATotalAmongItsParts() throws IOException {
        space.table(AGES + "; 2026-01-01,Kenya,Total,6");
        space.run("all --sum --skip-bad-rows").failed(3, "its own parts", "--where 'age!=Total'");

        days("date,state,n", 20, day -> "@,Ohio,%d; @,Utah,30; @,Iowa,20; @,US,%d".formatted(day, day + 50));
        space.run("all --columns new=n --sum").failed(3, "its own parts");
    }

    @Test
    void aLineListIsCounted() throws IOException {
        space.table("id,onset,district; 1,2026-01-05,North; 2,2026-01-05,North; 3,2026-01-07,North");

        space.run("moving-average --columns date=onset,location=district --count-rows")
                .succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("2", "0", "1");
    }

    @Test
    void absentRowsAreZeroAndEmptyCellsAreNot() throws IOException {
        space.table("date,location,new_cases; 2026-01-01,A,1; 2026-01-02,A,; 2026-01-03,B,2");

        space.run("moving-average --absent zero").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("1", "", "0", "0", "0", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "sql"})
    void aNationAmongItsStatesIsAnAggregate(String engine) throws IOException {
        days("date,location,new_cases", 35, day -> "@,Georgia,50; @,Ohio,40; @,Utah,10; @,US,100");

        assertThat(space.run("all --engine " + engine).succeeded().err())
                .contains("aggregates", ": US (", "continent_stats is empty");

        assertThat(space.column("top_growth", 2)).containsOnly("Georgia", "Ohio", "Utah");
        assertThat(space.column("trend_clusters", 2)).containsOnly("Georgia", "Ohio", "Utah");
        assertThat(space.rows("continent_stats")).isEmpty();
        assertThat(space.column("moving_average", 0)).contains("US");
        assertThat(space.cells("trends", 0, 14)).containsOnly("Georgia false", "Ohio false", "Utah false", "US true");
        space.run("top-growth --not-aggregate US --aggregate Utah").succeeded();
        assertThat(space.column("top_growth", 2)).containsOnly("Georgia", "Ohio", "US");
    }

    @Test
    void regionsAmongTheirDistrictsAreAggregatesToo() throws IOException {
        var random = new Random(5);
        days("date,location,new_cases", 70, day -> {
            int[] n = random.ints(7, 0, 200).toArray();
            return IntStream.range(0, 7)
                            .mapToObj(i -> "@,d" + i + "," + n[i] + "; ")
                            .collect(Collectors.joining())
                    + "@,North,%d; @,South,%d; @,Nation,%d"
                            .formatted(
                                    n[0] + n[2] + n[4],
                                    n[1] + n[3] + n[5] + n[6],
                                    IntStream.of(n).sum());
        });

        assertThat(space.run("trends").succeeded().err()).contains(": Nation; North; South (");
    }

    @Test
    void aLargePlaceIsNoAggregate() throws IOException {
        var random = new Random(6);
        days(
                "date,location,new_cases",
                70,
                day -> "@,A,%d; @,B,%d; @,C,%d; @,D,%d"
                        .formatted(
                                250 + random.nextInt(100),
                                50 + random.nextInt(100),
                                50 + random.nextInt(100),
                                50 + random.nextInt(100)));

        assertThat(space.run("trends").succeeded().err()).isEmpty();
    }

    @Test
    void aTotalAmongProvincesIsNotAddedToThem() throws IOException {
        space.table(
                "date,location,province,new_cases; 2026-01-01,Peru,Lima,2; 2026-01-01,Peru,Ica,3; 2026-01-01,Peru,Total,5");

        space.run("moving-average").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Peru.", "\uff30\uff45\uff52\uff55", "Per\u00fa"})
    void aLookAlikeIsWarnedOfAndCanBeJoined(String other) throws IOException {
        space.table("date,location,new_cases; 2026-01-01,Peru,2; 2026-01-02," + other + ",1");

        assertThat(space.run("moving-average").succeeded().err())
                .contains("counted apart", "--rename " + other + "=Peru");
        assertThat(space.run("moving-average --rename " + other + "=Peru")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(space.column("moving_average", 0)).containsExactly("Peru", "Peru");
    }

    @Test
    void populationsComeFromAFileOrAColumn() throws IOException {
        Path table = space.table("week,location,n,people; 202601,A,5,1000; 202602,A,5,2000; 202601,B,1,");
        Path people = Files.writeString(space.root.resolve("people.csv"), "location,population\nA,\"50,000\"\n");

        assertThat(space.runOn(table, "trends --columns week=week,new=n --population " + people)
                        .succeeded()
                        .err())
                .contains("--population has no row for B");
        assertThat(space.column("trends", 6)).containsExactly("10.0", "10.0", "");
        space.runOn(table, "trends --columns week=week,new=n,population=people").succeeded();
        assertThat(space.column("trends", 6)).containsExactly("500.0", "250.0", "");
    }

    @Test
    void aMistypedConditionIsWarnedOf() throws IOException {
        space.table("date,location,new_cases; 2026-01-01,Peru,2");

        assertThat(space.run("trends --where location!=peru").succeeded().err())
                .contains("no row that is read has \"peru\"");
    }
}
