package dev.epitrend.read.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input ends with exit 3 and its cause, and replaces no table. */
class BadInputTest extends InWorkspace {
    private static final String HEADER = "date,location,new_cases\n";

    private static Arguments fault(Sample sample, String text, String... inMessage) {
        return Arguments.of(sample, List.of(inMessage), text.getBytes(UTF_8));
    }

    static Stream<Arguments> faults() throws IOException {
        var faults = new ArrayList<Arguments>();
        for (Sample sample : Sample.all()) {
            List<String> row = sample.rows().get(2);
            String csv = sample.csv();
            byte[] packed = FileFormsTest.gzip(csv.getBytes(UTF_8));
            byte[] workbook = FileFormsTest.workbook(sample);
            String fields = "expected " + row.size() + " as in the header";
            faults.add(fault(
                    sample, sample.withRow(3, row.subList(0, row.size() - 1)).csv(), "line 4: found", fields));
            faults.add(fault(
                    sample,
                    sample.withRow(3, Stream.concat(row.stream(), Stream.of("")).toList())
                            .csv(),
                    "line 4: found",
                    fields));
            faults.add(fault(sample, sample.withCell(2, 0, "\"open").csv(), "line 3, column 1", "quote to close"));
            faults.add(fault(sample, csv.substring(0, csv.lastIndexOf(',')), "seems cut off"));
            faults.add(fault(sample, csv.lines().findFirst().orElseThrow() + "\n", "a header and no rows"));
            faults.add(Arguments.of(
                    sample, List.of("gzip archive is cut off"), Arrays.copyOf(packed, packed.length - 12)));
            faults.add(Arguments.of(
                    sample, List.of("no readable .xlsx workbook"), Arrays.copyOf(workbook, workbook.length / 2)));
            if (!sample.counts().isEmpty()) {
                int count = Collections.max(sample.counts());
                String place = "line 3, column " + (count + 1) + " ("
                        + sample.rows().get(0).get(count) + ")";
                faults.add(fault(
                        sample,
                        sample.withCell(2, count, "many").csv(),
                        place + ": found \"many\", expected a whole number"));
                faults.add(fault(sample, sample.withCell(2, count, "2.5").csv(), place, "not a fraction"));
                faults.add(fault(
                        sample,
                        sample.withCell(2, count, "99999999999999999999").csv(),
                        place,
                        "limit of 1,000,000,000,000"));
                faults.add(fault(
                        sample,
                        sample.withRow(3, row).withCell(3, count, "77777").csv(),
                        "line 3",
                        "line 4",
                        "77777",
                        "expected one count"));
            }
            if (sample.dateColumn() >= 0) {
                faults.add(fault(
                        sample, sample.withCell(2, 0, "2020-02-30").csv(), "line 3, column 1", "expected a date"));
                faults.add(fault(sample, sample.withCell(2, 0, "2120-02-28").csv(), "line 3", "limit of 60 years"));
            }
        }
        return faults.stream();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void isRefusedWithItsCause(Sample sample, List<String> inMessage, byte[] bytes) throws IOException {
        sample.writeCompanion(space);
        space.write("bad.csv", bytes);

        assertThat(space.run("all").failed(3, "bad.csv").err()).contains(inMessage);
        assertThat(Workspace.filesIn(space.out)).containsExactly(space.out.resolve("runs"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><html><body>Not found</body></html> | HTML
            version https://git-lfs.github.com/spec/v1         | Git LFS pointer
            {"records": []}                                    | JSON
            ''                                                 | empty
            """)
    void aFailedDownloadIsRefusedEvenInAFolder(String text, String cause) throws IOException {
        space.write("good.csv", Sample.of("who").csv());
        space.write("failed.csv", text);

        space.run("all").failed(3, "failed.csv", cause);
    }

    @Test
    void aBinaryFileIsRefused() throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);

        space.runOn(space.write("a.csv", noise), "all").failed(3, "binary file");
    }

    @Test
    void aRunningTotalThatLostDigitsIsRefused() throws IOException {
        String csv = Sample.of("jhu").csv();
        space.write("a.csv", csv.substring(0, csv.length() - 2));

        space.run("all").failed(3, "line 4", "cut off");
    }

    @Test
    void leavesTheOldTablesAndRecordsTheFailure() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        space.write("b.csv", Sample.of("italy").csv());
        space.run("all").succeeded();
        Map<String, String> before = space.tables();
        space.write("a.csv", Sample.of("who").withCell(1, 3, "555").csv());
        space.write("b.csv", Sample.of("italy").withCell(9, 1, "x").csv());

        space.run("all").failed(3, "b.csv, line 10");
        assertThat(space.tables()).isEqualTo(before);
        assertThat(space.lastRecord().get("status").asText()).isEqualTo("failed");
        assertThat(space.lastRecord().get("error").asText()).contains("line 10");
    }

    @Test
    void reportsTheFirstTenFaultsWithTheirLinesAcrossSplits() throws IOException {
        space.write("a.csv", "title\n" + HEADER + "2020-01-01,\"two\nlines\",1\n" + "2020-01-02,A,x\n".repeat(25));

        assertThat(space.run("all --split-bytes 40")
                        .failed(3, "line 5,", "line 14,", "15 more bad rows", "--skip-bad-rows")
                        .err())
                .doesNotContain("line 15,");
    }

    @Test
    void skippingListsEachRowInATableAndTheRecord() throws IOException {
        Path file = space.write("a.csv", HEADER + """
                2020-03-01,A,1
                2020-03-02,A,=cmd
                2020-03-03,"A,3
                2020-03-04,A,4
                2020-03-04,A,40
                2020-03-05,A,5
                2020-03-06,A,6
                2020-03-07,A,7
                """);
        space.run("moving-average --skip-bad-rows").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("1", "", "", "", "5", "6", "7");
        assertThat(space.column("skipped_rows", 1)).containsExactly("3", "4", "5", "6");
        assertThat(space.rows("skipped_rows").get(0)).startsWith(file + ",3,").endsWith("\"2020-03-02,A,=cmd\"");
        assertThat(space.lastRecord().get("skippedRows").findValuesAsText("line"))
                .containsExactly("3", "4", "5", "6");
    }

    @Test
    void skippingEveryRowIsStillBadInput() throws IOException {
        space.write("a.csv", HEADER + "2020-03-02,A,x\n");

        space.run("all --skip-bad-rows").failed(3, "line 2", "no row can be used");
    }

    @Test
    void aWeekConflictsWithItsDays() throws IOException {
        space.write("a.csv", HEADER + "2020-W10,A,70\n");
        space.write("b.csv", HEADER + "2020-03-03,A,10\n2020-03-04,A,10\n");

        space.run("all").failed(3, "70 for the week to 2020-03-08", "b.csv, line 2");
    }

    @Test
    void aLongGapIsWarnedOf() throws IOException {
        space.write("a.csv", HEADER + "2002-03-01,A,1\n2020-03-02,A,1\n2020-03-03,A,1\n");

        assertThat(space.run("top-growth").succeeded().err())
                .contains("no row between 2002-03-01 and 2020-03-02", "mistyped year");
    }

    @Test
    void twoSpellingsOfANameAreWarnedOf() throws IOException {
        space.write("a.csv", HEADER + "2020-03-01,Sri Lanka,1\n2020-03-01,Niger,1\n2020-03-01,Nigeria,1\n");
        space.write("b.csv", HEADER + "2020-03-02,sriLanka,2\n");

        assertThat(space.run("moving-average").succeeded().err())
                .contains("counted apart: \"Sri Lanka\" and \"sriLanka\";");
        assertThat(space.column("moving_average", 0)).containsExactly("Niger", "Nigeria", "Sri Lanka", "sriLanka");
    }
}
