package dev.epitrend.report;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marked text is planted wherever a run may see something private, and the page must hold none of it. */
class PrivacyTest extends InWorkspace {
    private static final String MARK = "zq7x";

    /** Each case's point begins so, which also shows in a rounded one. */
    private static final List<String> POINT = List.of("8.41", "13.21");

    private static String marked(Random random) {
        return List.of("", "Ms ", "é ", "<b>", "+44 ").get(random.nextInt(5)) + MARK + random.nextInt(1000);
    }

    private static String lineList(Random random) {
        var lines = new ArrayList<>(List.of("name,onset,ward,age,lat,lon,notes"));
        int cases = 300 + random.nextInt(300);
        for (int i = 0; i < cases; i++) {
            boolean inOutbreak = i % 8 == 0;
            String onset = day(inOutbreak ? 68 + random.nextInt(2) : random.nextInt(70))
                    .toString();
            String point = inOutbreak
                    ? "8.4111" + random.nextInt(3) + ",-13.2111"
                    : "8.41" + (100 + random.nextInt(800)) + ",-13.21" + (100 + random.nextInt(800));
            var cells = new ArrayList<>(List.of(
                    marked(random),
                    onset,
                    "Ward " + (char) ('A' + (inOutbreak ? 0 : random.nextInt(12))),
                    random.nextBoolean() ? "child" : "adult",
                    point,
                    marked(random)));
            switch (random.nextInt(90)) {
                case 0 -> cells.set(1, marked(random));
                case 1 -> cells.set(1, "");
                case 2 -> cells.add(marked(random));
                case 3 -> cells.set(4, marked(random) + "," + marked(random));
                default -> {}
            }
            lines.add(String.join(",", cells));
        }
        lines.add(MARK + ",2024-13-45,Ward A,child,8.4111,-13.2111," + MARK);
        return String.join("\n", lines) + "\n";
    }

    private void assertNothingPrivate() throws IOException {
        assertThat(space.page().toLowerCase(Locale.ROOT))
                .doesNotContain(MARK, space.root.getFileName().toString());
        JsonNode data = space.pageData();
        assertThat(data.at("/measures/0/series")).isNotEmpty();
        assertThat(data.toString()).doesNotContain("8.411", "13.211");
        assertThat(data.get("maps").toString() + data.get("places")).doesNotContain(POINT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aLineListLeavesNoTrace(int seed) throws IOException {
        var random = new Random(seed);
        Path file = space.write("ward " + MARK + " lists/" + MARK + "/cases.csv", lineList(random));
        String roles = List.of(
                        "date=onset,location=ward",
                        "date=onset,latitude=lat,longitude=lon",
                        "date=onset,location=ward,latitude=lat,longitude=lon")
                .get(seed % 3);
        String words = "all hotspots --replicates 99 --count-rows --skip-bad-rows --columns " + roles
                + (random.nextBoolean() ? " --by age" : "")
                + (random.nextBoolean() ? " --format parquet" : "")
                + (random.nextBoolean() ? " --where name!=" + MARK + "1" : "");
        space.runOn(file, words).succeeded();
        assertNothingPrivate();
        assertThat(space.page()).contains("cases.csv", "could not be read");
    }

    @Test
    void anAddressOrAQueryInTheRecordLeavesNoTrace() throws IOException {
        space.table("date,location,new_cases" + weeks("A", "1 2 3"));
        for (String path : List.of(
                "https://example.org/" + MARK + "/a.csv?ward=/" + MARK,
                "jdbc:postgresql://" + MARK + "/" + MARK + "?user=" + MARK,
                "s3a://" + MARK + "/a.csv")) {
            space.run("trends").succeeded();
            ObjectNode record = (ObjectNode) space.lastRecord();
            ((ObjectNode) record.at("/inputs/0")).put("path", path).put("sheet", MARK);
            ((ObjectNode) record.get("options"))
                    .put("query", "SELECT '" + MARK + "'")
                    .put("input", path)
                    .put("places", "/" + MARK);
            ((ArrayNode) record.get("warnings")).add(path + ": " + MARK);
            Files.writeString(space.out.resolve("runs/" + record.get("runId").asText() + ".json"), record.toString());
            assertNothingPrivate();
        }
    }

    @Test
    void aPlaceGetsItsPointOnlyFromTheFileOfPlaces() throws IOException {
        space.write(
                "cases.csv",
                "onset,ward,lat,lon\n2025-01-06,North,8.411111,-13.211111\n2025-01-19,South,8.419999,-13.219999\n");

        Path places = Files.writeString(
                space.root.resolve("places.csv"), "location,latitude,longitude\nNorth,9.5,-12\nSouth,7.5,-12\n");
        space.run("trends --columns date=onset,location=ward --count-rows --places " + places)
                .succeeded();
        assertNothingPrivate();
        JsonNode map = space.pageData().at("/maps/0");
        double kmApart = (map.at("/areas/1/2").asDouble() - map.at("/areas/0/2").asDouble())
                / map.get("unitsPerKm").asDouble();
        assertThat(kmApart).as("two degrees of latitude").isBetween(220.0, 225.0);
    }
}
