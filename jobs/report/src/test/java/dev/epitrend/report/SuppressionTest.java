package dev.epitrend.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reads the page's data as someone would who wants the small counts, and who knows how the page is made. */
class SuppressionTest extends InWorkspace {
    private static final int WEEKS = 12;
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final String READING =
            " --count-rows --provisional 0 --columns date=day,location=state,province=county --by age --by sex";

    /** By state, county, age and sex. */
    private static String[] keyOf(int finest) {
        return new String[] {
            "S" + finest / 12 % 2,
            "C" + finest / 12,
            List.of("0-14", "15-64", "65+").get(finest % 3),
            finest / 3 % 2 == 0 ? "f" : "m"
        };
    }

    private static List<Integer> finest() {
        return IntStream.range(0, 60).filter(cell -> cell % 12 < 6).boxed().toList();
    }

    private void writeCases(ToIntBiFunction<Integer, Integer> count) throws IOException {
        var lines = new StringBuilder("day,state,county,age,sex,outcome\n");
        for (int cell : finest()) {
            for (int week = 0; week < WEEKS; week++) {
                for (int n = count.applyAsInt(cell, week); n > 0; n--) {
                    lines.append(MONDAY.plusDays(7L * week + (n + cell) % 7))
                            .append(',')
                            .append(String.join(",", keyOf(cell)))
                            .append(n % 3 == 0 ? ",died\n" : ",well\n");
                }
            }
        }
        space.write("a.csv", lines.toString());
    }

    private JsonNode page(int limit) throws IOException {
        Outcome.of("report", "--tables", space.out, "--suppress-below", limit).succeeded();
        String page = Files.readString(space.out.resolve("report.html"));
        int start = page.indexOf('>', page.indexOf("application/json")) + 1;
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script", start)));
    }

    @Test
    void otherSmallCountsGiveTheSamePage() throws IOException {
        List<String> pages = new ArrayList<>();
        for (int shift = 0; shift < 2; shift++) {
            int by = shift;
            writeCases((cell, week) -> cell % 12 == 0 ? 30 + cell + week : 1 + (cell + week + by) % 4);
            space.run("trends rt moving-average --serial-interval 4,2 --to 2026-03-26" + READING)
                    .succeeded();
            pages.add(page(5).toString());
        }
        assertThat(pages.get(0)).contains("s,s,s", "30,30,30,35").isEqualTo(pages.get(1));
    }

    @Test
    void aLineListsSmallCountsGetANoticeUnlessTheyAreLeftOut() throws IOException {
        writeCases((cell, week) -> cell == 0 ? 14 : 2);
        space.run("trends" + READING).succeeded();

        assertThat(Outcome.of("report", "--tables", space.out).succeeded().err())
                .contains("--suppress-below 5");
        assertThat(Outcome.of("report", "--tables", space.out, "--suppress-below", 5)
                        .succeeded()
                        .err())
                .isEmpty();
    }
}
