package dev.epitrend.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.job.Latest;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.store.StoredTable;
import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyNameTest extends InWorkspace {
    private static final List<String> PIECES =
            List.of(" / ", "/", ",", "\"", "'", ";", "<b>", "{0}", "%s", "\\", "é", "東", "x", " y", "*", "$1");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyTextWorksAsAName(long seed) throws IOException {
        var random = new Random(seed);
        IntFunction<String> name = number ->
                "n" + random.ints(3, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining()) + number;
        List<String> places = List.of(name.apply(1), name.apply(2));
        List<String> groups = List.of(name.apply(3), "Black / African");
        List<String> sexes = List.of(name.apply(4), name.apply(5));
        var text = new StringBuilder("week,place,group,sex,n\n");
        var expected = new TreeMap<List<String>, Long>(Comparator.comparing(Object::toString));
        for (int row = 0; row < 16; row++) {
            List<String> cells = List.of(places.get(row % 2), groups.get(row / 2 % 2), sexes.get(row / 4 % 2));
            long count = 10L + random.nextInt(900);
            text.append(row < 8 ? "2026-01-05," : "2026-01-12,")
                    .append(cells.stream()
                            .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                            .collect(Collectors.joining(",")))
                    .append("," + count + "\n");
            for (int sum = 0; row >= 8 && sum < 8; sum++) {
                expected.merge(
                        List.of(
                                sum % 2 == 0 ? cells.get(0) : "All",
                                (sum / 2 % 2 == 0 ? cells.get(1) : "Total") + " / "
                                        + (sum < 4 ? cells.get(2) : "Total")),
                        count,
                        Long::sum);
            }
        }
        space.write("a.csv", text.toString());

        space.run("trends --roll-up --dated start --by group --by sex --columns date=week,location=place,new=n")
                .succeeded();

        var found = new HashMap<List<String>, Long>();
        StoredTable.find(Storage.local(space.out), Latest.TABLE)
                .orElseThrow()
                .forEach(row ->
                        found.put(List.of(row.text("location"), row.text("stratum")), (long) row.number("value")));
        assertThat(found).isEqualTo(expected);
    }

    @Test
    void groupsThatATableWouldWriteAlikeAreRefused() throws IOException {
        space.table("week,group,sex,n; 2026-01-05,a / b,c,1; 2026-01-12,a,b / c,2");

        space.run("trends --dated start --by group --by sex --columns date=week,new=n")
                .failed(3, "a / b / c", "--rename");
    }
}
