package dev.epitrend.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.TestSpark;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class RunTest extends InWorkspace {
    @Test
    void recordsWhatWasReadAndWritten() throws IOException {
        Path file = space.write("a.csv", Sample.of("who").csv());
        space.run("top-growth --split-bytes 100 --window 3 --conf spark.hadoop.fs.s3a.secret.key=hunter2")
                .succeeded();
        var checksum = new CRC32C();
        checksum.update(Files.readAllBytes(file));

        JsonNode record = space.lastRecord();
        assertThat(record.get("formatVersion").asInt()).isEqualTo(1);
        assertThat(record.get("status").asText()).isEqualTo("succeeded");
        assertThat(record.at("/options/window").asText()).isEqualTo("3");
        assertThat(record.at("/inputs/0/bytes").asLong()).isEqualTo(Files.size(file));
        assertThat(record.at("/inputs/0/checksum").asText()).isEqualTo("crc32c:%08x", checksum.getValue());
        assertThat(record.at("/inputs/0/rows").asInt()).isEqualTo(60);
        assertThat(record.at("/tables/0/rows").asInt())
                .isEqualTo(space.rows("top_growth").size());
        assertThat(record.get("phaseSeconds").fieldNames())
                .toIterable()
                .containsExactly("discover", "start", "read", "compute", "publish");
        assertThat(record.toString()).doesNotContain("hunter2");
    }

    @Test
    void summarisesTheRun() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        var outcome = space.run("all").succeeded();

        assertThat(outcome.out())
                .containsPattern("who +60 rows +3 locations +2020-02-27 to 2020-03-17")
                .containsPattern("moving_average +60 rows +" + space.out.resolve("moving_average.csv"))
                .contains("Top growth on 2020-03-17", "Done in ");
        assertThat(outcome.err())
                .startsWith("passed over intensity")
                .contains("no alarm is no all-clear for Curaçao")
                .hasLineCount(2);
    }

    @Test
    void allJobsShareOneShuffle() throws Exception {
        space.write("a.csv", Sample.of("jhu").csv());
        var shuffles = new AtomicInteger();
        var listener = new SparkListener() {
            @Override
            public void onStageCompleted(SparkListenerStageCompleted event) {
                shuffles.addAndGet(event.stageInfo().shuffleDepId().isDefined() ? 1 : 0);
            }
        };
        SparkContext spark = TestSpark.get().context().sc();
        spark.listenerBus().waitUntilEmpty();
        spark.addSparkListener(listener);
        space.run("all").succeeded();
        spark.listenerBus().waitUntilEmpty();
        spark.removeSparkListener(listener);

        assertThat(shuffles).hasValue(1);
    }

    /** Linux counts the bytes that a process reads. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void readsTheInputOnceForAllJobs() throws IOException {
        space.write(
                "a.csv",
                "date,location,note,new_cases\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(day -> Sample.FIRST.plusDays(day) + ",Italy," + "x".repeat(10_000) + ",1\n")
                                .collect(Collectors.joining()));
        space.run("all").succeeded();

        long before = bytesRead();
        space.run("all").succeeded();
        assertThat(bytesRead() - before).isBetween(20_000_000L, 30_000_000L);
    }

    private static long bytesRead() throws IOException {
        return Long.parseLong(
                Files.readAllLines(Path.of("/proc/self/io")).get(0).replace("rchar: ", ""));
    }

    @Test
    void namesStayText() throws IOException {
        var text = new StringBuilder("date,location,new_cases\n");
        for (String name : List.of("=1+1", "+x", "-x", "@x", "'=x", "a\u001b[31mb")) {
            text.append("2020-03-01,")
                    .append(name)
                    .append(",1\n2020-03-02,")
                    .append(name)
                    .append(",2\n");
        }
        space.write("a.csv", text.toString());
        var outcome = space.run("all --aggregate a\u001b[31mb!").succeeded();

        assertThat(space.column("moving_average", 0))
                .containsOnly("'=1+1", "'+x", "'-x", "'@x", "''=x", "a\u001b[31mb");
        assertThat(outcome.out()).contains("a\\u001b[31mb").doesNotContain("\u001b");
        assertThat(outcome.err()).contains("a\\u001b[31mb").doesNotContain("\u001b");
    }

    @Test
    void touchesNothingElseInTheFolder() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        Files.writeString(Files.createDirectories(space.out).resolve("notes.csv"), "mine");
        space.run("moving-average").succeeded();

        assertThat(Workspace.filesIn(space.out))
                .map(file -> file.getFileName().toString())
                .containsExactly("corrections.csv", "moving_average.csv", "notes.csv", "runs");
    }

    @Test
    void neverReplacesItsOwnInput() throws IOException {
        space.write("corrections.csv", Sample.of("who").csv());

        Outcome.of("run", "all", "--input", space.in, "--output", space.in).failed(2, "would be replaced");
    }
}
