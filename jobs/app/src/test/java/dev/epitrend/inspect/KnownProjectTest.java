package dev.epitrend.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What inspect saves for made-up rows under each publisher's header. */
class KnownProjectTest extends InWorkspace {
    private static final String VIRUSES =
            "survtype,countryname,yearweek,pathogen,pathogentype,pathogensubtype,indicator,age,value\n";

    private static String viruses(String surveillance) {
        return Stream.of(
                        "RSV,RSV,RSV,detections,total,5",
                        "RSV,RSV,RSV,tests,total,50",
                        "RSV,RSV-A,NA,detections,total,2",
                        "Influenza,Influenza A,A(H3),detections,total,6",
                        "Influenza,Influenza,total,detections,total,8",
                        "Influenza,Influenza,total,positivity,total,20",
                        "Influenza,Influenza,total,tests,total,40")
                .map(row -> surveillance + ",Malta,2026-W01," + row + "\n")
                .collect(Collectors.joining());
    }

    private Path project() {
        return space.root.resolve("weekly.yaml");
    }

    private Outcome save(String name, String text, String... more) throws IOException {
        return Outcome.of(
                Stream.concat(Stream.of("inspect", space.write(name, text), "--save", project()), Stream.of(more))
                        .toArray());
    }

    /** Each measure of its run, in the project's order, with its disease. */
    private List<String> run() throws IOException {
        Outcome.of("run", project(), "trends", "--output", space.out).succeeded();
        List<String> measures = new ArrayList<>();
        space.lastRecord()
                .get("measures")
                .forEach(measure -> measures.add(measure.get("name").asText() + ": "
                        + measure.at("/topic/disease").asText()));
        return measures;
    }

    @Test
    void eachVirusHasItsPositivityAndThenTheTotalOfItsDetections() throws IOException {
        save("a.csv", VIRUSES + viruses("SARI virological")).succeeded();
        assertThat(run())
                .containsExactly(
                        "Influenza positivity: Influenza",
                        "Influenza detections: Influenza",
                        "RSV positivity: RSV",
                        "RSV detections: RSV");
        assertThat(space.cells("trends", 17, 5))
                .containsExactly(
                        "Influenza detections 8", "Influenza positivity 20", "RSV detections 5", "RSV positivity 10");
        assertThat(project())
                .content()
                .contains("title: Respiratory viruses among hospital patients")
                .containsOnlyOnce("input:");
    }

    @Test
    void kindsOfSurveillanceStayApartAndWhereNarrowsWhatIsSaved() throws IOException {
        save(
                        "a.csv",
                        VIRUSES + viruses("sentinel") + viruses("other"),
                        "--where=pathogen!=Influenza",
                        "--where=indicator=detections")
                .succeeded();
        assertThat(run()).containsExactly("RSV detections (other): RSV", "RSV detections (sentinel): RSV");
        assertThat(space.column("trends", 5)).containsExactly("5", "5");
    }

    @Test
    void anotherFileOfTheSameVirusesIsNamedAfterItselfAndTheSameFileIsRefused() throws IOException {
        save("a.csv", VIRUSES + viruses("SARI virological")).succeeded();
        save("a.csv", VIRUSES + viruses("SARI virological")).failed(2, "already has the measure");
        save("gp.csv", VIRUSES + viruses("sentinel")).succeeded();
        assertThat(run()).hasSize(8).contains("gp / RSV positivity: RSV");
    }

    @Test
    void ratesAreNamedAfterTheirIllness() throws IOException {
        save("a.csv", """
                survtype,countryname,yearweek,indicator,age,value
                primary care syndromic,Italy,2026-W01,ARIconsultationrate,total,900.5
                primary care syndromic,Italy,2026-W01,ILIconsultationrate,total,80.5
                """).succeeded();
        assertThat(run())
                .containsExactly(
                        "Influenza-like illness: Influenza-like illness",
                        "Acute respiratory infection: Acute respiratory infection");
    }

    @Test
    void visitsAreAShareOfAllVisitsWithTheirSum() throws IOException {
        save("a.csv", "REGION,YEAR,WEEK,ILITOTAL,TOTAL PATIENTS\nMaine,2025,50,10,1000\nOhio,2025,50,50,1000\n")
                .succeeded();
        assertThat(run()).containsExactly("Influenza-like illness: Influenza-like illness");
        assertThat(space.column("trends", 5)).containsExactlyInAnyOrder("1", "5", "3");
    }

    @Test
    void theUsersOwnColumnsAreSavedAsTheyAre() throws IOException {
        save(
                        "a.csv",
                        "REGION,YEAR,WEEK,ILITOTAL,TOTAL PATIENTS\nMaine,2025,50,10,1000\n",
                        "--columns=new=TOTAL PATIENTS")
                .succeeded();
        assertThat(run()).containsExactly("a: ");
        assertThat(space.column("trends", 5)).containsExactly("1000");
    }
}
