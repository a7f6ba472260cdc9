package dev.epitrend.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the page's data as someone would who wants the small counts, and who knows how the page is made. */
class SuppressionTest extends InWorkspace {
    private static final int WEEKS = 12;
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final String READING =
            " --count-rows --provisional 0 --columns date=day,location=state,province=county --by age --by sex";

    /** One week of a series. The parts are the numbers of the finest cells that it adds up. */
    private record Cell(String name, String shown, long count, Set<Integer> parts) {}

    /** By state, county, age and sex. */
    private static String[] keyOf(int finest) {
        return new String[] {
            "S" + finest / 12 % 2,
            "C" + finest / 12,
            List.of("0-14", "15-64", "65+").get(finest % 3),
            finest / 3 % 2 == 0 ? "f" : "m"
        };
    }

    private static List<Integer> finest() {
        return IntStream.range(0, 60).filter(cell -> cell % 12 < 6).boxed().toList();
    }

    private void writeCases(ToIntBiFunction<Integer, Integer> count) throws IOException {
        var lines = new StringBuilder("day,state,county,age,sex,outcome\n");
        for (int cell : finest()) {
            for (int week = 0; week < WEEKS; week++) {
                for (int n = count.applyAsInt(cell, week); n > 0; n--) {
                    lines.append(MONDAY.plusDays(7L * week + (n + cell) % 7))
                            .append(',')
                            .append(String.join(",", keyOf(cell)))
                            .append(n % 3 == 0 ? ",died\n" : ",well\n");
                }
            }
        }
        space.write("a.csv", lines.toString());
    }

    private JsonNode page(int limit) throws IOException {
        Outcome.of("report", "--tables", space.out, "--suppress-below", limit).succeeded();
        String page = Files.readString(space.out.resolve("report.html"));
        int start = page.indexOf('>', page.indexOf("application/json")) + 1;
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script", start)));
    }

    private static String nameOf(JsonNode series) {
        return series.get("location").asText() + " " + series.get("province").asText() + " "
                + series.get("stratum").asText();
    }

    private static Set<Integer> partsOf(JsonNode series) {
        String[] strata = series.get("stratum").asText().split(" / ", -1);
        List<String> own =
                List.of(series.get("location").asText(), series.get("province").asText(), strata[0], strata[1]);
        return finest().stream()
                .filter(cell -> IntStream.range(0, 4)
                        .allMatch(at ->
                                List.of("All", "", "Total", keyOf(cell)[at]).contains(own.get(at))))
                .collect(Collectors.toSet());
    }

    private List<Cell> cells(JsonNode page, String list, String table, int column, int week) throws IOException {
        Map<String, String> truth = new HashMap<>();
        for (String row : space.rows(table)) {
            String[] cells = row.split(",", -1);
            truth.put(String.join(" ", cells[0], cells[1], cells[2], cells[3]), cells[column]);
        }
        List<Cell> cells = new ArrayList<>();
        for (JsonNode series : page.at("/bulletin/series")) {
            String[] shown = series.path(list).asText().split(",", -1);
            int at = shown.length
                    - 1
                    - (int) (series.path("last").asLong()
                                    - MONDAY.plusWeeks(week).toEpochDay())
                            / 7;
            if (series.has("last") && at >= 0 && at < shown.length) {
                cells.add(new Cell(
                        nameOf(series),
                        shown[at],
                        Long.parseLong(truth.get(nameOf(series) + " " + MONDAY.plusWeeks(week))),
                        partsOf(series)));
            }
        }
        return cells;
    }

    private static double[] row(Cell cell, List<Integer> unknowns) {
        return unknowns.stream()
                .mapToDouble(part -> cell.parts().contains(part) ? 1 : 0)
                .toArray();
    }

    /** Any chain of additions and subtractions lies in the span of the shown cells. Returns how many were small. */
    private static int assertSafe(List<Cell> cells, int limit) {
        List<Integer> unknowns = cells.stream()
                .filter(cell -> cell.parts().size() == 1)
                .flatMap(cell -> cell.parts().stream())
                .distinct()
                .toList();
        double[][] known = Stream.concat(
                        cells.stream()
                                .filter(cell -> !Suppression.isMark(cell.shown()))
                                .map(cell -> row(cell, unknowns)),
                        Stream.of(new double[unknowns.size()]))
                .toArray(double[][]::new);
        RealMatrix shown = MatrixUtils.createRealMatrix(known);
        RealMatrix onSpan = new SingularValueDecomposition(shown.transpose().multiply(shown))
                .getSolver()
                .getInverse()
                .multiply(shown.transpose().multiply(shown));
        List<Cell> small = cells.stream()
                .filter(cell -> cell.count() > 0 && cell.count() < limit)
                .toList();
        for (Cell cell : cells) {
            assertThat(cell.shown())
                    .as(cell.name())
                    .isIn(small.contains(cell) ? List.of("s", "h") : List.of(Long.toString(cell.count()), "h"));
        }
        for (Cell cell : small) {
            double[] wanted = row(cell, unknowns);
            assertThat(MatrixUtils.createRealVector(onSpan.operate(wanted))
                            .getDistance(MatrixUtils.createRealVector(wanted)))
                    .as(cell.name())
                    .isGreaterThan(1e-6);
        }
        for (Cell sum :
                cells.stream().filter(cell -> !Suppression.isMark(cell.shown())).toList()) {
            List<Cell> open = cells.stream()
                    .filter(cell -> cell.parts().size() == 1
                            && sum.parts().containsAll(cell.parts())
                            && Suppression.isMark(cell.shown()))
                    .toList();
            if (!open.isEmpty() && open.stream().allMatch(cell -> cell.shown().equals("s"))) {
                assertThat(open.stream().mapToLong(Cell::count).sum())
                        .as("the rest of " + sum.name())
                        .isNotIn((long) open.size(), open.size() * (limit - 1L));
            }
        }
        return small.size();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void noSubtractionGivesASmallCountAndNothingIsWorkedOutFromOne(int seed) throws IOException {
        var random = new Random(seed);
        int limit = List.of(3, 5, 10).get(seed % 3);
        int most = List.of(2, 4, 12, 60).get(seed % 4);
        writeCases((cell, week) ->
                (week == 0 || week == WEEKS - 1) && cell == 0 ? 14 : random.nextInt(most) + (cell >= 48 ? 40 : 0));
        space.run("trends signals forecast rt moving-average top-growth --roll-up --serial-interval 4,2" + READING)
                .succeeded();

        JsonNode page = page(limit);

        int small = 0;
        for (int week = 0; week < WEEKS; week++) {
            small += assertSafe(cells(page, "values", "trends", 5, week), limit);
        }
        assertThat(small).isPositive();
        for (JsonNode series : page.at("/bulletin/series")) {
            String values = series.get("values").asText();
            if (values.matches(".*[sh](,\\w+){0,3}")) {
                assertThat(series.fieldNames())
                        .toIterable()
                        .as(nameOf(series))
                        .doesNotContain("growth", "estimate")
                        .doesNotContain(
                                values.matches(".*[sh]")
                                        ? new String[] {"value", "per100k", "level", "change"}
                                        : new String[] {"none"});
                assertThat(series.get("direction").asText() + series.get("forecast"))
                        .isEqualTo("[]");
            }
            assertThat(series.get("signals"))
                    .allMatch(week -> !values.matches(".*[sh].*")
                            || (week.get(1).isNull() && week.get(2).isNull()));
        }
        // Along time, days would add up to weeks, and Rt would tell of a week's days.
        assertThat(List.of(page.at("/curves/curves"), page.at("/curves/countries"), page.get("sections")))
                .allMatch(JsonNode::isEmpty);
        assertThat(page.get("rt"))
                .allMatch(curve -> most > 4 || partsOf(curve).stream().anyMatch(cell -> cell >= 48));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void bothCountsOfAProportionAreKeptSafe(int seed) throws IOException {
        var random = new Random(seed);
        writeCases((cell, week) -> cell == 0 ? 30 : 1 + random.nextInt(15 * seed));
        space.run("trends --roll-up --numerator outcome=died" + READING).succeeded();

        JsonNode page = page(5);

        for (int week = 0; week < WEEKS; week++) {
            assertThat(assertSafe(cells(page, "numerators", "proportions", 5, week), 5)
                            + assertSafe(cells(page, "denominators", "proportions", 6, week), 5))
                    .isPositive();
        }
        for (JsonNode series : page.at("/bulletin/series")) {
            List<String[]> lists = Stream.of("values", "numerators", "denominators")
                    .map(list -> series.get(list).asText().split(",", -1))
                    .toList();
            IntStream.range(0, lists.get(0).length)
                    .forEach(at -> assertThat(lists.get(0)[at].equals("h"))
                            .isEqualTo(Suppression.isMark(lists.get(1)[at]) || Suppression.isMark(lists.get(2)[at])));
        }
    }

    @Test
    void otherSmallCountsGiveTheSamePage() throws IOException {
        List<String> pages = new ArrayList<>();
        for (int shift = 0; shift < 2; shift++) {
            int by = shift;
            writeCases((cell, week) -> cell % 12 == 0 ? 30 + cell + week : 1 + (cell + week + by) % 4);
            space.run("trends rt moving-average --serial-interval 4,2 --to 2026-03-26" + READING)
                    .succeeded();
            ObjectNode page = (ObjectNode) page(5);
            page.get("origins").forEach(origin -> ((ObjectNode) origin).remove("run"));
            pages.add(page.toString());
        }
        assertThat(pages.get(0)).contains("s,s,s", "30,31,32").isEqualTo(pages.get(1));
    }

    @Test
    void aLineListsSmallCountsGetANoticeUnlessTheyAreLeftOut() throws IOException {
        writeCases((cell, week) -> cell == 0 ? 14 : 2);
        space.run("trends" + READING).succeeded();

        assertThat(Outcome.of("report", "--tables", space.out).succeeded().err())
                .contains("--suppress-below 5");
        assertThat(Outcome.of("report", "--tables", space.out, "--suppress-below", 5)
                        .succeeded()
                        .err())
                .isEmpty();
    }
}
