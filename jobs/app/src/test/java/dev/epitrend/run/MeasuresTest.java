package dev.epitrend.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest extends InWorkspace {
    private static final String OF_ONE = "--columns date=day,location=place,new=n";
    private static final List<String> NAMES = List.of("Flu", "RSV, type \"A\"", "Zika");

    private static int count(int measure, int place, int day) {
        return measure == 2 ? day % 9 / 8 : 5 + place + day * (measure + 1) + day * place % 7;
    }

    /** Each measure ends on a day of its own. */
    private String rows(int measure, String name) {
        var text = new StringBuilder();
        for (int day = 0; day < 90 - 9 * measure; day++) {
            for (int place = 0; place < 3; place++) {
                text.append("%s,%s,%d%s\n"
                        .formatted(
                                LocalDate.of(2025, 1, 6).plusDays(day),
                                List.of("Chad", "Mali", "Peru").get(place),
                                count(measure, place, day),
                                name));
            }
        }
        return text.toString();
    }

    private static String cell(String name) {
        return name.contains(",") ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    private Path writeAll() throws IOException {
        return space.write(
                "all.csv",
                "day,place,n,disease\n"
                        + IntStream.of(2, 0, 1)
                                .mapToObj(each -> rows(each, "," + cell(NAMES.get(each))))
                                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--engine core", "--engine sql --split-bytes 900"})
    void everyTableHasEachMeasuresOwnRowsInTheOrderOfTheirNames(String more) throws IOException {
        String jobs = "all --serial-interval 4.7,2.9 " + more + " " + OF_ONE;
        var expected = new TreeMap<String, String>();
        for (int measure = 0; measure < NAMES.size(); measure++) {
            String name = cell(NAMES.get(measure));
            space.runOn(space.write("one.csv", "day,place,n\n" + rows(measure, "")), jobs)
                    .succeeded();
            space.tables().forEach((table, text) -> {
                expected.putIfAbsent(table, text.lines().findFirst().orElseThrow() + ",measure\n");
                text.lines().skip(1).forEach(row -> expected.merge(table, row + "," + name + "\n", String::concat));
            });
        }

        space.runOn(writeAll(), jobs + ",measure=disease").succeeded();

        assertThat(space.tables()).hasSizeGreaterThan(8).isEqualTo(expected);
    }

    @Test
    void aHeaderAFileOrASheetNamesTheMeasure() throws IOException {
        Path wide = space.write(
                "w.csv", "day,\"Flu, this week\",\"Flu, this week, flag\",RSV this week\n2025-01-06,1,x,2\n");
        Outcome.of(
                        "run",
                        "moving-average",
                        "--input",
                        wide,
                        "--output",
                        space.out,
                        "--columns",
                        "date=day,new=*this week,measure=@header")
                .succeeded();
        assertThat(space.cells("moving_average", 2, 7)).containsExactly("1 Flu", "2 RSV");

        space.write("each/Flu.csv", "day,n\n2025-01-06,3\n");
        space.write("each/RSV.csv", "day,n\n2025-01-06,4\n");
        space.runOn(space.in.resolve("each"), "moving-average --columns date=day,new=n,measure=@file")
                .succeeded();
        assertThat(space.cells("moving_average", 2, 7)).containsExactly("3 Flu", "4 RSV");

        space.runOn(
                        space.workbook(Map.of("Flu", "day,n; 2025-01-06,5", "RSV", "day,n; 2025-01-06,6")),
                        "moving-average --columns date=day,new=n,measure=@sheet")
                .succeeded();
        assertThat(space.cells("moving_average", 2, 7)).containsExactly("5 Flu", "6 RSV");
    }

    @Test
    void aJobPassesOverTheMeasuresThatItDoesNotSuitWithOneNotice() throws IOException {
        space.table(
                "day,place,n,disease; 2025-01-01,A,1,M; 2025-02-01,A,1,M; 2025-03-01,A,1,M; 2025-01-01,A,1,N; 2025-02-01,A,1,N; 2025-03-01,A,1,N; 2025-01-01,A,1,D; 2025-01-02,A,1,D");

        assertThat(space.run("moving-average " + OF_ONE + ",measure=disease")
                        .succeeded()
                        .err())
                .containsOnlyOnce("passed over moving-average for M");
        assertThat(space.column("moving_average", 7)).containsOnly("D");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void sqlAndThePageKeepThemApart(String format) throws IOException {
        space.runOn(writeAll(), "trends --format " + format + " " + OF_ONE + ",measure=disease")
                .succeeded();

        assertThat(Outcome.of("sql", "--tables", space.out, "SELECT count(DISTINCT measure), count(*) FROM latest")
                        .succeeded()
                        .out())
                .endsWith("3,9\n");
        JsonNode pages = space.pageData().get("measures");
        assertThat(pages).extracting(page -> page.get("key").asText()).isEqualTo(NAMES);
        assertThat(pages)
                .extracting(
                        page -> LocalDate.ofEpochDay(page.get("newest").asInt()).toString())
                .containsExactly("2025-03-24", "2025-03-17", "2025-03-10");
    }

    @Test
    void inspectAdvisesTheRole() throws IOException {
        assertThat(Outcome.of("inspect", writeAll(), "--columns", "new=n")
                        .succeeded()
                        .out())
                .contains("3 measures")
                .endsWith("new=n,measure=disease\n");

        String weeks = IntStream.rangeClosed(10, 40)
                .mapToObj(week -> "2025-W%d,%d,%d,%d,%d\n".formatted(week, week % 7, week * 9, week % 5, week * 4))
                .collect(Collectors.joining());
        Path wide = space.write(
                "w.csv",
                "week,\"Mumps, Current week\",\"Mumps, Cum 2025\",\"Polio, Current week\",\"Polio, Cum 2025\"\n"
                        + weeks);
        assertThat(Outcome.of("inspect", wide).succeeded().out())
                .contains("2 measures", "new=*Current week,measure=@header");

        Path flunet = space.write(
                "f.csv",
                "COUNTRY_AREA_TERRITORY,ISO_YEAR,ISO_WEEK,INF_ALL,RSV,BOCA\nPeru,2025,1,3,4,\nPeru,2025,2,1,0,\n");
        assertThat(Outcome.of("inspect", flunet).succeeded().out())
                .contains("3 measures", "new=INF_ALL|RSV|BOCA,measure=@header");
    }
}
