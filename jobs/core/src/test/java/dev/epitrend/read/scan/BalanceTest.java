package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceTest extends InWorkspace {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    /** Rows of every kind that a run leaves out, and what each kind adds up to. */
    private static final class Untidy {
        final List<String> rows = new ArrayList<>();
        final Map<String, Long> amounts = new HashMap<>();

        Untidy(Random random) {
            for (int day = 0; day < 35; day++) {
                String date = FIRST.plusDays(day).toString();
                int total = 0;
                for (String place : List.of("North", "South", "East", "West")) {
                    int count = random.nextInt(200);
                    total += count;
                    add(day < 7 ? "other-dates" : "kept", date + "," + place + ",confirmed,", count);
                    switch (random.nextInt(12)) {
                        case 0 -> add("repeated", date + "," + place + ",confirmed,", count);
                        case 1 -> add("filtered", date + "," + place + ",suspected,", random.nextInt(50));
                        case 2 -> add("bad-rows", "soon," + place + ",confirmed,", random.nextInt(50));
                        case 3 -> add("no-date", "," + place + ",confirmed,", random.nextInt(50));
                        default -> {}
                    }
                }
                add(day < 7 ? "other-dates" : "aggregates", date + ",Country,confirmed,", total);
            }
        }

        private void add(String kind, String row, long count) {
            rows.add(row + count + "\n");
            amounts.merge(kind, count, Long::sum);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyCaseIsAccountedForInAnyOrderAndAnyFiles(long seed) throws IOException {
        var random = new Random(seed);
        var input = new Untidy(random);
        var tables = new HashSet<List<String>>();
        for (int files : new int[] {1, 3}) {
            Collections.shuffle(input.rows, random);
            for (int file = 0; file < files; file++) {
                space.write(
                        file + ".csv",
                        "date,location,status,new_cases\n"
                                + String.join(
                                        "",
                                        input.rows.subList(
                                                file * input.rows.size() / files,
                                                (file + 1) * input.rows.size() / files)));
            }
            space.run("trends --where status=confirmed --from 2024-01-08 --skip-bad-rows --split-bytes "
                            + (200 + random.nextInt(3000)))
                    .succeeded();

            JsonNode balance = space.lastRecord().at("/balance/0");
            assertThat(balance.get("read").asLong())
                    .isEqualTo(input.amounts.values().stream()
                            .mapToLong(amount -> amount)
                            .sum());
            balance.get("leftOut")
                    .forEachEntry((reason, amount) ->
                            assertThat(amount.asLong()).as(reason).isEqualTo(input.amounts.getOrDefault(reason, 0L)));
            long inTrends = space.cells("trends", 5, 14).stream()
                    .filter(row -> row.endsWith("false"))
                    .mapToLong(row -> Long.parseLong(row.split(" ", -1)[0]))
                    .sum();
            assertThat(balance.get("inTables").asLong())
                    .isEqualTo(input.amounts.get("kept"))
                    .isEqualTo(inTrends);
            tables.add(space.rows("trends"));
        }
        assertThat(tables).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--corrections hold",
                "--corrections keep",
                "--corrections zero",
                "--first-total baseline",
                "--to 2024-01-20"
            })
    void runningTotalsBalance(String option) throws IOException {
        var random = new Random(option.hashCode());
        var text = new StringBuilder("date,location,total_cases");
        long total = 50;
        for (int day = 0; day < 40; day++) {
            total += day == 38 ? -40 : random.nextInt(30) - 5;
            text.append(day % 9 == 4 ? "" : "; " + FIRST.plusDays(day) + ",A," + total);
        }
        space.table(text.toString());
        space.run("trends " + option).succeeded();
        JsonNode balance = space.lastRecord().at("/balance/0");
        assertThat(balance.get("read").asLong())
                .isEqualTo(total)
                .isEqualTo(balance.get("inTables").asLong()
                        + balance.get("leftOut")
                                .valueStream()
                                .mapToLong(JsonNode::asLong)
                                .sum());
    }
}
