package dev.epitrend.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.storage.Storage;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.StoredTables;
import dev.epitrend.testing.TestSpark;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
                        "country STRING,date DATE,new_cases BIGINT,days_reported BIGINT,moving_average DOUBLE,percent_increase DOUBLE");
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

    @Test
    void neverPrunesTheRunThatLatestNames() {
        var versions = new ParquetVersions(Storage.local(space.out));
        List<RunId> runs = IntStream.range(0, 5)
                .mapToObj(age -> RunId.startingAt(Instant.now().minus(Duration.ofDays(2L + age))))
                .toList();
        runs.forEach(versions::publish);
        versions.prune();

        assertThat(runs)
                .filteredOn(run -> versions.version(run).find().isPresent())
                .containsExactly(runs.get(0), runs.get(1), runs.get(2), runs.get(4));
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
