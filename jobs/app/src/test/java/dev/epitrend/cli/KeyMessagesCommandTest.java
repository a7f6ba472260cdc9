package dev.epitrend.cli;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyMessagesCommandTest extends InWorkspace {
    /** The terminal of a run without the page reads only the newest rows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "trends compare signals intensity --roll-up",
                "trends compare signals --format parquet",
                "excess --roll-up --format parquet",
                "signals excess",
                "trends compare --roll-up --columns denominator=tests"
            })
    void theTerminalTheSummaryAndThePageSayTheSame(String words) throws IOException {
        var random = new Random(3);
        space.table("date,place,n,tests"
                + rows(
                        3 * 212,
                        row -> saturday(row / 3) + ","
                                + List.of("North", "=South", "\"East, far\"").get(row % 3) + ","
                                + (int) ((row > 3 * 209 && row % 3 == 0 ? 6 : 1)
                                        * (20
                                                + random.nextInt(9)
                                                + 100 * Math.exp(-Math.pow((row / 3 + 26) % 52 - 28, 2) / 18)))
                                + ",5000"));
        String all = words + " --disease Flu --measure-name cases --columns date=date,location=place,new=n";

        List<String> plain = messages(space.run(all).succeeded());
        List<String> withPage = messages(space.run(all + " --report").succeeded());

        assertThat(plain).hasSizeGreaterThan(2).isEqualTo(withPage);
        assertThat(space.out.resolve("summary.md")).content().contains(plain);
        assertThat(space.out.resolve("report.html")).content().contains(plain);
    }

    private static List<String> messages(Outcome run) {
        assertThat(run.out()).startsWith("Key messages");
        return run.out()
                .lines()
                .skip(1)
                .takeWhile(line -> line.startsWith(" "))
                .map(String::strip)
                .toList();
    }
}
