package dev.epitrend.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.job.Job;
import dev.epitrend.run.Jobs;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratorTest extends InWorkspace {
    @Test
    void everySourceOfCasesHoldsTheSameCounts() throws IOException {
        Outcome.of("generate", "--output", space.in, "--locations", 300, "--days", 40)
                .succeeded();
        var tables = new HashSet<List<String>>();
        for (String source : List.of("jhu", "ecdc", "who", "table")) {
            assertThat(space.run("all --source " + source).succeeded().err()).doesNotContain("skipped");
            tables.add(space.rows("moving_average"));
        }

        assertThat(tables).singleElement().satisfies(rows -> assertThat(rows).hasSize(300 * 40));
        assertThat(space.tables()).hasSize(20);
    }

    @Test
    void theSeedDecidesTheFiles() throws IOException {
        var seen = new ArrayList<Map<String, String>>();
        for (int seed : new int[] {1, 1, 2}) {
            Outcome.of("generate", "--output", space.in, "--locations", 3, "--days", 60, "--seed", seed)
                    .succeeded();
            seen.add(Workspace.tablesIn(space.in));
        }

        assertThat(seen.get(0))
                .hasSize(Generator.sources().size())
                .isEqualTo(seen.get(1))
                .isNotEqualTo(seen.get(2));
    }

    @Test
    void theDemoRunsEveryJobAndSaysThatItsDataIsMadeUp() throws IOException {
        assertThat(Outcome.of("demo", "--output", space.out).succeeded().out()).contains("made up");
        assertThat(Jobs.ALL)
                .flatMap(Job::tables)
                .allMatch(table -> Files.exists(space.out.resolve(table.name() + ".csv")));
    }

    @Test
    void theWeeklyFileHasStrataSeasonsAndATotal() throws IOException {
        Outcome.of("generate", "--output", space.in, "--source", "rki", "--locations", 4, "--weeks", 104)
                .succeeded();

        space.run("trends").succeeded();

        assertThat(space.column("trends", 2)).containsOnly("00+", "00-14", "15-59", "60+");
        List<Long> nation = space.rows("trends").stream()
                .filter(row -> row.startsWith("Total,,00+,"))
                .map(row -> Long.parseLong(row.split(",", -1)[5]))
                .toList();
        assertThat(nation).hasSize(104);
        assertThat(nation.get(55)).isGreaterThan(5 * nation.get(29));
    }
}
