package dev.epitrend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page as the commands write it. */
class ReportCommandTest extends InWorkspace {

    @Test
    void theDemosOutbreakIsFoundAndEveryTableIsMarkedAsMadeUp() throws IOException {
        assertThat(Outcome.of("demo", "--output", space.out).succeeded().out()).contains("report.html", "made up");

        assertThat(space.pageData().get("measures").findValuesAsText("madeUp"))
                .hasSizeGreaterThan(10)
                .containsOnly("true");
        assertThat(space.cells("signals", 0, 2, 3, 7, 9)).contains("Region 1 00+ 2025-11-17 true Influenza");

        Map<String, String> tables = space.tables();
        Outcome.of("run", space.out.resolve("weekly.yaml")).succeeded();
        assertThat(space.tables()).isEqualTo(tables);
    }

    @Test
    void theDailySectionsShowTheTotalOfTheStrata() throws IOException {
        Outcome.of("generate", "--output", space.in, "--source", "rki", "--locations", 4, "--weeks", 6)
                .succeeded();
        space.run("continent-stats moving-average").succeeded();

        JsonNode measure = space.pageData().at("/measures/0");
        assertThat(measure.at("/groups/" + measure.at("/daily/group") + "/key").asText())
                .isEqualTo("00+");
        assertThat(measure.at("/daily/curves")).hasSize(5);
    }

    @Test
    void aRunCanWriteItAndItNamesNoFolder() throws IOException {
        space.table("date,location,total_cases; 2026-01-01,Peru,5000; 2026-01-02,Peru,5010");

        assertThat(space.run("all --report --title Measles").succeeded().out())
                .endsWith("Report: " + space.out.resolve("report.html") + "\n");
        assertThat(space.out.resolve("report.html"))
                .content()
                .contains("Measles", "may also hold all the cases before it")
                .doesNotContain(space.root.toString());
    }

    @Test
    void aSumThatLacksAPartSaysSo() throws IOException {
        space.table("date,region,cases; 2024-01-07,A,3; 2024-01-07,B,10; 2024-01-14,A,6; 2024-01-14,B,NA");
        assertThat(space.run("trends --columns date=date,new=cases --sum --dated end --report")
                        .succeeded()
                        .out())
                .contains("Some reports are missing this week");
        assertThat(space.column("trends", 5)).containsExactly("13", "6");
        assertThat(space.out.resolve("report.html")).content().contains("\"doubt\":\"part_missing\"");
    }
}
