package dev.epitrend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epitrend.job.growth.MovingAverageJob;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.StoredTables;
import dev.epitrend.testing.TestSpark;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class ParquetOutputTest extends InWorkspace {
    private Path latest(String table) throws IOException {
        return space.out
                .resolve(table)
                .resolve(Files.readString(space.out.resolve(table + "/LATEST")).strip());
    }

    @Test
    void sparkReadsTypedColumnsWithTheRowsOfTheCsv() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        space.run("moving-average").succeeded();
        space.run("moving-average --format parquet").succeeded();
        SparkSession spark = TestSpark.get().newSqlSession();
        var parquet = spark.read().parquet(latest("moving_average").toString());
        var csv = spark.read().option("header", true).schema(parquet.schema()).csv(space.out + "/moving_average.csv");

        assertThat(parquet.schema().toDDL())
                .isEqualTo(
                        "country STRING,date DATE,new_cases BIGINT,days_reported BIGINT,moving_average DOUBLE,percent_increase DOUBLE,stratum STRING");
        assertThat(parquet.collectAsList()).hasSize(60).containsExactlyInAnyOrderElementsOf(csv.collectAsList());
        assertThat(spark.read().parquet(latest("corrections").toString()).count())
                .isZero();
    }

    @Test
    void keepsThreeRunsAndWhatIsNotOurs() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        Path table = space.out.resolve("top_growth");
        Path abandoned = Files.createDirectories(table.resolve("20200101T000000000Z-aaaaaa"));
        Path running = Files.createDirectories(
                table.resolve(RunId.startingAt(Instant.now()).text()));
        Path mine = Files.createDirectories(table.resolve("mine"));
        var published = new ArrayList<Path>();
        for (int run = 0; run < 5; run++) {
            space.run("top-growth --format parquet").succeeded();
            published.add(latest("top_growth"));
        }

        assertThat(abandoned).doesNotExist();
        assertThat(Workspace.filesIn(table))
                .containsExactlyInAnyOrder(
                        published.get(2), published.get(3), published.get(4), running, mine, table.resolve("LATEST"));
    }

    /** Each run started a day before the one before it. */
    private List<RunId> publishedAt(int... seconds) throws IOException {
        var runs = new ArrayList<RunId>();
        for (int second : seconds) {
            RunId run = RunId.startingAt(Instant.now().minus(Duration.ofDays(2L + runs.size())));
            new ParquetVersions(Storage.local(space.out)).publish(run);
            Files.setLastModifiedTime(
                    space.out.resolve(run.text() + "/_SUCCESS"), FileTime.from(Instant.ofEpochSecond(second)));
            runs.add(run);
        }
        return runs;
    }

    private List<RunId> leftByPruning(List<RunId> runs) {
        var versions = new ParquetVersions(Storage.local(space.out));
        versions.prune();
        return runs.stream()
                .filter(run -> versions.version(run).find().isPresent())
                .toList();
    }

    @Test
    void keepsTheRunsThatWerePublishedLastWheneverTheyStarted() throws IOException {
        List<RunId> runs = publishedAt(1, 2, 3, 4, 5);
        assertThat(leftByPruning(runs)).isEqualTo(runs.subList(2, 5));
    }

    @Test
    void neverPrunesTheRunThatLatestNames() throws IOException {
        List<RunId> runs = publishedAt(1, 1, 1, 1, 1);
        assertThat(leftByPruning(runs)).containsExactly(runs.get(0), runs.get(1), runs.get(2), runs.get(4));
    }

    @Test
    void aSlowReaderNeverTakesAHalfPrunedRunForTheTable() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        space.run("moving-average --format parquet").succeeded();
        Path version = latest("moving_average");
        StoredTable found = StoredTable.require(Storage.local(space.out), MovingAverageJob.TABLE);
        space.run("moving-average --format parquet").succeeded();
        var rows = new ArrayList<StoredRow>();
        found.forEach(rows::add);
        assertThat(rows).hasSize(60);

        Files.delete(version.resolve("_SUCCESS"));
        assertThatThrownBy(() -> found.forEach(rows::add)).hasMessageContaining("newer runs replaced " + version);
        Storage.local(version).delete();
        assertThatThrownBy(() -> found.forEach(rows::add)).hasMessageContaining("newer runs replaced " + version);
    }

    @Test
    void bothEnginesWriteTheSameParquet() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        space.write("b.csv", Sample.of("italy").csv());
        space.run("all --format parquet").succeeded();
        var core = StoredTables.contents(Storage.local(space.out));
        space.run("all --format parquet --engine sql").succeeded();
        assertThat(StoredTables.contents(Storage.local(space.out))).isEqualTo(core);
    }
}
