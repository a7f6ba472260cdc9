package dev.epitrend.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputFinderTest extends InWorkspace {
    @Test
    void skipsWhatIsNoSourceInAFolderAndSaysSo() throws IOException {
        space.write("who.txt", Sample.of("who").csv());
        space.run("all").succeeded();
        Map<String, String> expected = space.tables();
        for (var table : expected.entrySet()) {
            space.write("old/" + table.getKey(), table.getValue());
        }
        space.write("README.md", "# Data\n\nFrom WHO, 2020.\n");
        space.write(".DS_Store", new byte[] {0, 0, 0, 1, 'B', 'u', 'd', '1'});
        space.write("report.html", "<!doctype html>");

        assertThat(space.run("all").succeeded().err())
                .contains(
                        "README.md: its header matches no source",
                        ".DS_Store",
                        "report.html",
                        "own table moving_average");
        assertThat(space.tables()).isEqualTo(expected);
    }

    @Test
    void expandsGlobsAndReadsAFileOnce() throws IOException {
        Path file = space.write("2020 [a]/x.csv", "date,location,new_cases\n2020-03-01,A,1\n");
        space.write("2021/y.csv", "date,location,new_cases\n2020-03-02,A,2\n");
        space.write("2021/y.bak", "date,location,new_cases\n2020-03-02,A,999\n");

        var outcome = Outcome.of(
                        "run",
                        "moving-average",
                        "--input",
                        space.in + "/20*/*.csv",
                        "--input",
                        file,
                        "--output",
                        space.out)
                .succeeded();
        assertThat(outcome.err()).isEmpty();
        assertThat(space.column("moving_average", 2)).containsExactly("1", "2");
    }

    @Test
    void aMissingPathOrAnEmptyFolderIsBadInput() {
        space.runOn(space.in.resolve("nothing*.csv"), "all").failed(3, "no such file or folder");
        space.run("all").failed(3, "no file of a known source");
    }
}
