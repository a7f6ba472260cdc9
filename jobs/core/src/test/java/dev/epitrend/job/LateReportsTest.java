package dev.epitrend.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LateReportsTest extends InWorkspace {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 6);
    private static final String REPORTS = " --columns date=date,reported=reported,new=n";

    /** Of each week's count, 50% come 3 days after it, 30% a week later, and the rest a week after that. */
    private void triangle(int weeks, IntUnaryOperator count) throws IOException {
        var text = new StringBuilder("date,reported,n");
        for (int week = 0; week < weeks; week++) {
            for (int delay = 0; delay < 3 && week + delay < weeks; delay++) {
                text.append("; ")
                        .append(FIRST.plusWeeks(week))
                        .append(',')
                        .append(FIRST.plusWeeks(week + delay).plusDays(3))
                        .append(',')
                        .append(count.applyAsInt(week) * new int[] {5, 3, 2}[delay] / 10);
            }
        }
        space.table(text.toString());
    }

    private List<String> medians() throws IOException {
        return space.cells("nowcast", 6, 5, 7).stream()
                .filter(row -> row.startsWith("0.5 "))
                .map(row -> row.substring(4))
                .toList();
    }

    @Test
    void aWorkedTriangle() throws IOException {
        triangle(30, week -> 1000);
        space.run("all" + REPORTS).succeeded();
        assertThat(space.column("nowcast_skill", 3)).startsWith("0.5");
        assertThat(medians()).containsExactly("800 1000", "500 1000");
        assertThat(space.cells("trends", 5, 13, 15)).endsWith("1000 steady", "800 steady 1000", "500 steady 1000");
        assertThat(space.cells("signals", 4)).endsWith("500");
        assertThat(space.cells("nowcast_skill", 1, 3)).containsExactly("3 0.5", "10 0.8");
        assertThat(space.cells("forecast", 5, 6, 7)).anyMatch(row -> row.matches("1 0.5 (99.|100.)"));

        assertThat(space.column("forecast_skill", 5))
                .as("the replays start from their own day's nowcast")
                .containsOnly("1.0");
        space.run("trends --late ignore" + REPORTS).succeeded();
        assertThat(space.cells("trends", 5, 13, 15)).last().asString().endsWith("falling");
    }

    @Test
    void theForecastPassesOverANowcastThatHasNotHelped() throws IOException {
        var random = new Random(1);
        var text = new StringBuilder("date,reported,n");
        for (int week = 0; week < 80; week++) {
            text.append("; %1$s,%1$s,1000; %1$s,%2$s,%3$d"
                    .formatted(FIRST.plusWeeks(week), FIRST.plusWeeks(week + 1), random.nextInt(201) - 100));
        }
        space.table(text.toString());
        assertThat(space.run("forecast --max-delay 7" + REPORTS).succeeded().err())
                .contains("figures as reported");
    }

    @Test
    void asOfSeesNothingLater() throws IOException {
        String words = "all --as-of " + FIRST.plusWeeks(24).plusDays(3) + REPORTS;
        triangle(25, week -> 1000 + 170 * (week % 7));
        space.run(words).succeeded();
        var then = space.tables();
        triangle(40, week -> week < 25 ? 1000 + 170 * (week % 7) : 90_000);
        space.run(words).succeeded();
        assertThat(space.tables()).isEqualTo(then);
        JsonNode balance = space.lastRecord().at("/balance/0");
        assertThat(balance.get("inTables").asLong()
                        + balance.at("/leftOut/known-later").asLong())
                .isEqualTo(balance.get("read").asLong());
    }

    @Test
    void theNewestVersionHoldsAndAnEmptyCellWithdraws() throws IOException {
        space.write("flu-2024-01-17.csv", "date,n\n2024-01-06,5\n2024-01-13,7\n");
        space.write("flu-2024-01-24.csv", "date,n\n2024-01-13,9\n2024-01-20,4\n");
        space.write("flu-2024-01-31.csv", "date,n\n2024-01-13,9\n2024-01-20,\n2024-01-27,1\n");
        String words = "trends --columns date=date,new=n,version=@file";
        assertThat(space.run(words).succeeded().err()).contains("not corrected");
        assertThat(space.column("trends", 5)).containsExactly("5", "9", "", "1");
        assertThat(space.lastRecord().at("/balance/0/leftOut/superseded").asInt())
                .isEqualTo(7 + 9 + 4);
        space.run(words + " --as-of 2024-01-20").succeeded();
        assertThat(space.column("trends", 5)).containsExactly("5", "7");
    }

    @Test
    void releasesThatRepeatAValueAreEachSeen() throws IOException {
        space.table(
                "date,as_of,n; 2024-01-06,2024-01-10,5; 2024-01-06,2024-01-17,5; 2024-01-06,2024-01-24,5; 2024-01-06,2024-01-20,8; 2024-01-06,2024-02-07,6");
        for (var day : Map.of("2024-01-19", "5", "2024-01-21", "8", "2024-01-25", "5", "2024-02-07", "6")
                .entrySet()) {
            space.run("trends --period week --columns date=date,new=n,version=as_of --as-of " + day.getKey())
                    .succeeded();
            assertThat(space.column("trends", 5)).containsExactly(day.getValue());
        }
    }

    @Test
    void ingestsHistoryGivesTheVersions() throws IOException {
        for (String name : List.of(
                "_history/a.csv/20240110T060000Z-1/a.csv", "_history/a.csv/20240117T060000Z-2/a.csv", "a.csv")) {
            space.write(name, "date,location,new_cases\n2024-W01,A," + (name.contains("0110") ? 5 : 9) + "\n");
        }
        space.run("trends --as-of 2024-01-12").succeeded();
        assertThat(space.column("trends", 5)).containsExactly("5");
    }

    @Test
    void aHubsTimeSeriesGivesAFileToSubmit() throws IOException {
        space.write(
                "a.csv",
                IntStream.range(0, 8)
                        .mapToObj(week -> "2024-03-01,wk inc flu hosp," + FIRST.plusWeeks(week) + ",02,Alaska,"
                                + (20 + week) + "\n")
                        .collect(Collectors.joining(
                                "", "as_of,target,target_end_date,location,location_name,observation\n", "")));
        space.run("forecast --hubverse team-model --format parquet").succeeded();
        assertThat(Files.readAllLines(space.out.resolve("2024-03-02-team-model.csv")))
                .hasSize(1 + 4 * 23)
                .startsWith("reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value")
                .last()
                .asString()
                .matches("2024-03-02,wk inc flu hosp,3,2024-03-23,02,quantile,0.99,\\d+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-05,2024-01-04,1 | trends --columns date=date,reported=known,new=n | 3 | before 2024-01-05 began
            2024-01-05,soon,1 | trends --columns date=date,reported=known,new=n | 3 | expected a date
            2024-01-05,2024-01-06,1 | trends --columns date=date,reported=known,version=known,new=n | 2 | not both
            2024-01-05,2024-01-06,1 | trends --columns date=date,reported=known,new=n --as-of 2023-01-01 | 2 | give 2024-01-02 or a later day
            2024-01-05,2024-01-06,1 | trends --columns date=date,new=n --as-of 2024-01-06 | 2 | the role reported or version
            2024-01-05,2024-01-06,1 | nowcast --columns date=date,reported=known,new=n --max-delay 30 | 2 | at least 35 days
            """)
    void badInputGetsItsFix(String row, String words, int status, String fix) throws IOException {
        space.table("date,known,n; 2024-01-01,2024-01-02,1; 2024-01-02,2024-01-02,1; " + row);
        space.run(words).failed(status, fix);
    }
}
