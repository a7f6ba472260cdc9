package dev.epitrend.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollUpTest extends InWorkspace {
    private static final String PLAIN = "trends --roll-up --columns date=week,location=place,new=n";

    @ParameterizedTest
    @ValueSource(ints = {64, 1_000_000})
    void everySumEqualsThatOfItsRowsHoweverTheInputIsCut(int splitBytes) throws IOException {
        var random = new Random(7);
        var lines = new StringJoiner("; ").add("week,region,state,county,age,sex,n");
        var expected = new TreeMap<String, Long>();
        for (int county = 0; county < 24; county++) {
            String state = "S" + county % 5 % 4;
            String region = county % 5 % 4 < 2 ? "North" : "West";
            for (int cell = 0; cell < 12; cell++) {
                String week = "2026-01-" + (12 + 7 * (cell / 4));
                String age = cell % 2 == 0 ? "young" : "old";
                String sex = cell % 4 < 2 ? "f" : "m";
                long count = random.nextInt(500);
                lines.add("%s,%s,%s,C%d,%s,%s,%d".formatted(week, region, state, county, age, sex, count));
                for (String place : List.of(state + " C" + county, state + " ", region + " ", "All ")) {
                    for (String stratum :
                            List.of(age + " / " + sex, "Total / " + sex, age + " / Total", "Total / Total")) {
                        expected.merge(place + " " + stratum + " " + week, count, Long::sum);
                    }
                }
            }
        }
        space.table(lines.toString());

        space.run(
                        "trends --roll-up --dated start --by age --by sex --columns date=week,region=region,location=state,province=county,new=n --split-bytes "
                                + splitBytes)
                .succeeded();

        assertThat(space.cells("trends", 0, 1, 2, 3, 5))
                .isEqualTo(expected.entrySet().stream()
                        .map(sum -> sum.getKey() + " " + sum.getValue())
                        .toList());
        assertThat(space.cells("latest", 0, 1, 11)).contains("All  true", "North  true", "S0  true", "S0 C0 false");
        assertThat(space.rows("sums"))
                .containsExactly("North,All", "S0,North", "S1,North", "S2,West", "S3,West", "West,All");
    }

    @Test
    void whatTheInputHasIsNeitherAddedNorMadeAgain() throws IOException {
        space.table(
                "week,place,age,n; 2026-W02,A,young,1; 2026-W02,A,old,2; 2026-W02,A,all ages,4; 2026-W02,B,young,10; 2026-W02,B,old,20; 2026-W02,World,all ages,99");
        space.run(PLAIN + " --by age").succeeded();

        assertThat(space.cells("trends", 0, 2, 5))
                .containsExactly(
                        "A all ages 4",
                        "A old 2",
                        "A young 1",
                        "B all ages 30",
                        "B old 20",
                        "B young 10",
                        "World all ages 99",
                        "World old 22",
                        "World young 11");
    }

    @Test
    void aMainlandKeepsItsKeyAndAPartThatIsMissingShows() throws IOException {
        space.table(
                "week,place,part,n; 2026-W02,France,,100; 2026-W02,France,Mayotte,5; 2026-W03,France,,90; 2026-W03,France,Mayotte,");
        space.run(PLAIN + ",province=part").succeeded();

        assertThat(space.cells("trends", 1, 5, 16))
                .containsExactly("100", "90", "Mayotte 5", "Mayotte  unreported", "Total 105", "Total 90 part missing");
    }

    @Test
    void aSumHasAPopulationOnlyIfEveryPartHas() throws IOException {
        Path people = space.write("side/people.txt", "location,population\nA,1000\nB,3000\n");
        Path regions = space.write("side/regions.txt", "location,region\nA,North\nB,North\n");
        Path cases = space.table("week,place,n; 2026-W02,A,1; 2026-W02,B,7; 2026-W02,C,5");

        assertThat(space.runOn(cases, PLAIN + " --total-name Nation --population " + people + " --regions " + regions)
                        .succeeded()
                        .err())
                .containsOnlyOnce("no region for 1 location");
        assertThat(space.cells("trends", 0, 5, 6)).contains("North 8 200.0", "Nation 13");
    }

    @Test
    void peopleWithoutACaseCountInTheirPlacesRate() throws IOException {
        Path people = space.write(
                "side/people.txt", "location,stratum,population\nA,old,100\nA,young,100\nB,old,300\nB,young,500\n");
        Path cases = space.table("day,place,age; 2026-01-05,A,old; 2026-01-06,A,young; 2026-01-11,B,young");
        space.runOn(
                        cases,
                        "trends --roll-up --count-rows --by age --columns date=day,location=place --population "
                                + people)
                .succeeded();

        assertThat(space.cells("trends", 0, 2, 5, 6))
                .contains("All old 1 250.0", "B Total 1 125.0", "All Total 3 300.0");
    }

    @Test
    void regionsThatLookAlikeGetAWarning() throws IOException {
        space.table("week,place,region,n; 2026-W02,A,West,1; 2026-W02,B,WEST,1");
        assertThat(space.run(PLAIN + ",region=region").succeeded().err()).contains("--rename West=WEST");
    }

    @Test
    void regionsMustBeUnambiguous() throws IOException {
        String regional = PLAIN + ",region=region";
        space.table("week,place,region,n; 2026-W02,A,North,1; 2026-W03,A,South,1; 2026-W02,B,South,1");
        space.run(regional).failed(3, "two regions", "North", "South");

        space.table("week,place,region,n; 2026-W02,Bremen,Bremen,9; 2026-W02,Bremerhaven,Bremen,2");
        space.run(regional).failed(3, "Bremen", "Bremerhaven");

        space.table(
                "week,place,region,n; 2026-W02,Berlin,Berlin,9; 2026-W02,North,North,5; 2026-W02,A,North,2; 2026-W02,B,North,3");
        space.run(regional).succeeded();
        assertThat(space.cells("trends", 0, 5, 14))
                .containsExactly("A 2 false", "All 14 true", "B 3 false", "Berlin 9 false", "North 5 true");
    }

    @Test
    void ratesDoNotAddUp() throws IOException {
        space.table("week,place,n; 2026-W02,A,1.5; 2026-W02,B,2.5");
        space.run(PLAIN.replace("new=", "rate=")).failed(2, "rates do not add up");
    }

    @Test
    void bandsGroupNumbersAndKeepWhatIsNone() throws IOException {
        space.table(
                "week,age,n; 2026-W02,0,1; 2026-W02,4.5,2; 2026-W02,5,4; 2026-W02,64,8; 2026-W02,101,16; 2026-W02,adult,32; 2026-W02,,64; 2026-W02,total,127");

        assertThat(space.run("trends --columns date=week,new=n --bands age=0,5,15,65")
                        .succeeded()
                        .err())
                .contains("adult", "count as unknown");
        assertThat(space.cells("trends", 2, 5))
                .containsExactly("0-4 3", "15-64 8", "5-14 4", "65+ 16", "total 127", "unknown 96");
        space.run("trends --columns date=week,new=n --bands age=5,0").failed(2, "go up");
    }
}
