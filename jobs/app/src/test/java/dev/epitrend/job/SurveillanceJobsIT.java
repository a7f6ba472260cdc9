package dev.epitrend.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.generate.Generator;
import dev.epitrend.generate.Scenario;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Launched;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.WebStub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, rt and forecast, from a file to their tables. */
class SurveillanceJobsIT extends InWorkspace {
    private void generate(int regions, int weeks) {
        Generator.write(new Scenario(regions, 1, weeks, 1), "rki", Storage.local(space.in));
    }

    @Test
    void theSummaryAndTheGaugesTellOfAPlantedOutbreak() throws IOException {
        generate(5, 300);
        try (var gateway = new WebStub(WebStub.reply(200, ""))) {
            var outcome = space.run("signals --where Altersgruppe=00+ --signal-weeks 5 --pushgateway " + gateway.url())
                    .succeeded();

            assertThat(outcome.out()).contains("Week to 5 October 2025", "Numbers remain unusually high in Region 1 (");
            assertThat(gateway.requests.get(0).body())
                    .containsPattern("(?m)^epitrend_alarms [12]")
                    .contains("epitrend_new_alarms 0", "epitrend_rising_series ")
                    .doesNotContain("Region");
        }
        // The outbreak's first week is small enough to pass for an early season.
        assertThat(space.column("signals", 7).subList(0, 5))
                .startsWith("false", "false")
                .endsWith("true", "true");
    }

    @Test
    void anAlarmIsNewOnlyInItsFirstWeek() throws IOException {
        space.table(IntStream.rangeClosed(1, 12)
                .mapToObj(week ->
                        "2026%02d,A,%d; 2026%02d,B,%d".formatted(week, week < 11 ? 5 : 50, week, week < 12 ? 5 : 50))
                .collect(Collectors.joining("; ", "week,location,n; ", "")));

        space.run("signals --columns week=week,new=n --signal-weeks 1").succeeded();

        assertThat(space.lastRecord().get("figures").toString()).contains("\"alarms\":2", "\"new_alarms\":1");
    }

    @Test
    void rtNeedsAnInterval() throws IOException {
        Path daily = Files.writeString(
                space.root.resolve("who.csv"), Sample.of("who").csv());
        generate(2, 9);

        space.runOn(daily, "rt").failed(2, "--serial-interval 4.7,2.9");
        space.runOn(daily, "rt --serial-interval 1,2").failed(2, "a mean above 1");
        space.runOn(daily, "all").succeeded();
        assertThat(space.tables()).doesNotContainKey("rt.csv");
        space.runOn(daily, "all --serial-interval 4.7,2.9").succeeded();
        assertThat(space.rows("rt"))
                .map(row -> row.replaceFirst(".*,\\d{4}-\\d\\d-\\d\\d,([^,]+),.*", "$1"))
                .isNotEmpty()
                .allMatch(rt -> Double.parseDouble(rt) > 1);
        space.run("rt --serial-interval 4.7,2.9").succeeded();
        assertThat(space.rows("rt")).as("of weekly counts").isNotEmpty();
    }

    @Test
    void theForecastIsTheSameWhateverThePartitioning() throws Exception {
        generate(70, 70);
        space.run("forecast --horizon 2").succeeded();
        var expected = space.tables();

        // In a Spark of its own, since the number of partitions follows the number of cores.
        Launched.start(Map.of(), space.arguments(space.in, "forecast --horizon 2 --split-bytes 9000 --master local[5]"))
                .await()
                .succeeded();

        assertThat(space.tables()).isEqualTo(expected);
        assertThat(space.rows("forecast"))
                .hasSize(71 * 4 * 2 * 23)
                .first()
                .asString()
                .startsWith("Region 1,,00+,2021-05-10,2021-05-16,1,0.01,");
        assertThat(space.cells("forecast_skill", 0, 1)).hasSize(8).startsWith("00+ 1", "00+ 2");
    }

    @Test
    void aSeriesThatIsOnePeriodBehindIsForecastAndOneTwoBehindIsNot() throws IOException {
        space.table(
                "date,location,rate; 2026-01,A,1.5; 2026-01,B,2.5; 2026-01,C,1.5; 2026-02,A,1.5; 2026-02,B,2.5; 2026-03,A,1.5; 2026-03,Z,0");

        assertThat(space.run("forecast --columns rate=rate --horizon 1")
                        .succeeded()
                        .err())
                .contains("such as C: a series must have reported", "such as Z: a rate must once");

        assertThat(space.cells("forecast", 0, 3, 5)).containsOnly("A 2026-04-01 1", "B 2026-04-01 1");
    }

    @Test
    void allLeavesTheForecastOfManySeriesOut() throws IOException {
        generate(260, 6);

        assertThat(space.run("all").succeeded().err()).contains("passed over forecast", "name the job");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void theNewTablesReachSqlAndInfluxDb(String format) throws IOException {
        space.write(
                "a.csv",
                IntStream.range(0, 100)
                        .mapToObj(day -> Sample.FIRST.plusDays(day) + ",Peru," + (30 + day % 9) + "\n")
                        .collect(Collectors.joining("", "date,location,new_cases\n", "")));
        space.run("trends signals rt forecast --serial-interval 4,2 --format " + format)
                .succeeded();

        assertThat(Outcome.of(
                                "sql",
                                "SELECT (SELECT count(*) FROM trends WHERE NOT aggregate) AS a, (SELECT count(*) FROM signals WHERE NOT alarm) AS b, (SELECT count(*) FROM rt) AS c, (SELECT max(quantile) FROM forecast) AS d",
                                "--tables",
                                space.out)
                        .succeeded()
                        .out())
                .isEqualTo("a,b,c,d\n13,4,93,0.99\n");
        try (var influx = new WebStub(WebStub.reply(200, "{}"))) {
            Outcome.of("export", "--tables", space.out, "--influxdb", influx.url())
                    .succeeded();

            assertThat(influx.requests.stream().map(WebStub.Request::body).collect(Collectors.joining()))
                    .contains(
                            "aggregate=false",
                            "alarm=false,method=\"ears\"",
                            "rt,dataset=epitrend,location=Peru rt=",
                            "location=Peru,quantile=0.025 ",
                            "forecast_skill,dataset=epitrend,horizon=1 ");
        }
    }

    @Test
    void oneCountrysManyProvincesGiveTheRowsOfAsManyCountries() throws IOException {
        var tables = new ArrayList<List<String>>();
        for (String header : List.of("date,location,province,new_cases", "date,unread,location,new_cases")) {
            space.table(IntStream.range(0, 1100 * 12)
                    .mapToObj(row -> "2026-W%02d,A,P%04d,%d".formatted(1 + row % 12, row / 12, 5 + row * 7 % 23))
                    .collect(Collectors.joining("; ", header + "; ", "")));
            space.run("signals").succeeded();
            tables.add(space.rows("signals").stream()
                    .map(row -> row.replaceFirst("^A,(P\\d+),", "$1,,"))
                    .toList());
        }

        assertThat(tables.get(0)).hasSize(1100 * 3).isEqualTo(tables.get(1));
    }
}
