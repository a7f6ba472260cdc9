package dev.epitrend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.epitrend.run.Jobs;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Released;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.WebStub;
import dev.epitrend.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release offered still works, and what it stored still opens. StreamHistoryIT resumes its checkpoint. */
class PromisesTest extends InWorkspace {
    @Test
    void everyOptionIsStillThere() throws IOException {
        var help = new HashMap<String, String>();
        for (String line : Released.lines("options.txt")) {
            String[] words = line.split(" ", -1);
            assertThat(help.computeIfAbsent(
                            words[0],
                            command -> Outcome.of(command, "--help-all")
                                    .succeeded()
                                    .out()))
                    .as(line)
                    .containsPattern("(?m)^ +(-\\w, )?" + words[1] + "[= \\[\\n]");
        }
    }

    @Test
    void everyTableStillStartsWithItsColumns() throws IOException {
        var headers = Jobs.TABLES.stream()
                .map(table -> table.name() + " " + String.join(",", table.header()) + ",")
                .toList();
        assertThat(Released.lines("columns.txt"))
                .allMatch(line -> headers.stream().anyMatch(header -> header.startsWith(line + ",")));
    }

    @Test
    void everyChartValueIsStillThere() throws IOException {
        JsonNode values = new YAMLMapper().readTree(new File("../../helm/epitrend/values.yaml"));
        assertThat(Released.lines("chart-values.txt"))
                .noneMatch(path -> values.at(path).isMissingNode());
    }

    @Test
    void everyMetricOfARunIsStillPushed() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        try (var gateway = new WebStub(WebStub.reply(200, ""))) {
            space.run("top-growth --pushgateway " + gateway.url()).succeeded();
            assertThat(Released.lines("metrics.txt"))
                    .filteredOn(name -> !name.contains("_stream_"))
                    .allMatch(name -> gateway.requests.get(0).body().contains("TYPE " + name + " "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void itsTablesOpenWithTheirRunAndAreReplaced(String format) throws IOException {
        Released.copy(format, space.out);
        String run = space.lastRecord().get("runId").asText();
        String query = "SELECT count(*), sum(new_cases), count(stratum) FROM moving_average";

        assertThat(Outcome.of("sql", query, "--tables", space.out).succeeded().out())
                .endsWith("20,275,0\n");
        assertThat(Outcome.of("sql", "SELECT * FROM provenance", "--tables", space.out)
                        .succeeded()
                        .out())
                .containsPattern("top_growth," + run + ",.*cases.csv \\(table\\),false");
        Outcome.of("report", "--tables", space.out).succeeded();
        assertThat(space.out.resolve("report.html")).content().contains(run, "Peru");
        try (var influx = new WebStub(WebStub.reply(200, "{}"))) {
            assertThat(Outcome.of("export", "--tables", space.out, "--influxdb", influx.url())
                            .succeeded()
                            .out())
                    .contains("20 rows");
        }

        space.table("date,location,new_cases; 2020-03-01,Peru,4");
        space.run("moving-average --format " + format).succeeded();
        assertThat(Outcome.of("sql", query, "--tables", space.out).succeeded().out())
                .contains("\n1,4,");
    }

    @Test
    void itsIngestedFolderIsReadAndKeepsItsHistory() throws IOException {
        Released.copy("ingested", space.in);
        String same = Files.readString(space.in.resolve("cases.csv"));
        try (var publisher = new WebStub(WebStub.reply(200, same), WebStub.reply(200, same + "2020-03-11,Peru,5\n"))) {
            for (String outcome : List.of("unchanged", "updated")) {
                assertThat(Outcome.of("ingest", publisher.url() + "/cases.csv", "--output", space.in)
                                .succeeded()
                                .out())
                        .startsWith(outcome);
            }
        }

        assertThat(Workspace.filesIn(space.in.resolve("_history/cases.csv")))
                .filteredOn(Files::isDirectory)
                .hasSize(2);
        space.run("moving-average").succeeded();
        assertThat(space.rows("moving_average")).hasSize(21);
    }
}
