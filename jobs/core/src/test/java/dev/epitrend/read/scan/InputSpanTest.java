package dev.epitrend.read.scan;

import static dev.epitrend.testing.Inputs.day;
import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.api.Analysis;
import dev.epitrend.api.ColumnRole;
import dev.epitrend.api.Result;
import dev.epitrend.api.Setting;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.TestSpark;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a missing row means 0, a measure spans its whole input. */
class InputSpanTest extends InWorkspace {
    private static final String LINE_LIST = "trends --count-rows --columns date=onset";
    private static final String DISEASES = LINE_LIST + ",measure=disease";

    /** Four weeks from Monday to Sunday. */
    private static final String DAILY = rows(28, day -> day(day) + ",Salmonella");

    private List<String> values(String measure) throws IOException {
        return space.rows("trends").stream()
                .filter(row -> row.endsWith("," + measure))
                .map(row -> row.split(",", -1)[5])
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --split-bytes 64"})
    void aRareDiseaseTakesTheSpanAndThePeriodOfItsLineList(String splits) throws IOException {
        space.table("onset,disease" + DAILY + "; " + day(2) + ",Polio; " + day(9) + ",Polio; " + day(25) + ",Cholera");

        assertThat(space.run(DISEASES + splits).succeeded().err()).doesNotContain("warning");

        assertThat(values("Polio")).containsExactly("1", "1", "0", "0");
        assertThat(values("Cholera")).containsExactly("0", "0", "0", "1");
        assertThat(space.column("trends", 4))
                .filteredOn(day(27).toString()::equals)
                .hasSize(3);
    }

    @Test
    void itTakesTheOrderOfTheDatesToo() throws IOException {
        space.table(
                "onset,disease" + rows(28, day -> "%02d/01/2024,Salmonella".formatted(day + 1)) + "; 09/01/2024,Polio");

        space.run(DISEASES).succeeded();

        assertThat(values("Polio")).containsExactly("0", "1", "0", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@file", "@sheet", "@header"})
    void soDoesAMeasureThatIsNamedOtherwise(String name) throws IOException {
        String flu = "date,n" + rows(4, week -> saturday(week) + ",9");
        String polio = "date,n; " + saturday(1) + ",35";
        switch (name) {
            case "@sheet" -> space.workbook(Map.of("Flu", flu, "Polio", polio));
            default -> {
                boolean headers = name.equals("@header");
                space.write(
                        "Flu.csv", flu.replace(",n", headers ? ",Flu n" : ",n").replace("; ", "\n") + "\n");
                space.write(
                        "Polio.csv",
                        polio.replace(",n", headers ? ",Polio n" : ",n").replace("; ", "\n") + "\n");
            }
        }

        space.run("trends --absent zero --columns date=date,measure=" + name
                        + (name.equals("@header") ? ",new=*n" : ",new=n"))
                .succeeded();

        assertThat(values("Polio")).containsExactly("0", "35", "0", "0");
    }

    @Test
    void aDiseaseThatHasEndedIsZeroOnlyIfAMissingRowMeansThat() throws IOException {
        space.table("date,disease,n" + weeks("Flu", "9 8 9 8 9 8") + weeks("Mumps", "2 9 35"));
        String words = "trends --columns date=date,measure=disease,new=n";

        space.run(words + " --absent zero").succeeded();
        assertThat(values("Mumps")).containsExactly("2", "9", "35", "0", "0", "0");

        space.run(words).succeeded();
        assertThat(values("Mumps")).containsExactly("2", "9", "35");
    }

    @Test
    void aWeeklyMeasureAmongDailyOnesGainsOnlyWholeWeeks() throws IOException {
        space.table("date,disease,n" + weeks("Weekly", "5 4 5 4 5")
                + rows(46, day -> saturday(0).plusDays(day - 6) + ",Daily,1"));

        space.run("trends --absent zero --columns date=date,measure=disease,new=n")
                .succeeded();

        assertThat(values("Weekly")).containsExactly("5", "4", "5", "4", "5", "0");
    }

    @Test
    void aKnownLayoutSpansTheRowsThatAConditionLeavesOut() throws IOException {
        space.table("Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl,Inzidenz; 2024-W01,Bremen,04,00+,3,0.4"
                + rows(3, week -> "2024-W0" + (week + 1) + ",Bayern,09,00+,50,0.4"));

        space.run("trends --where Region=Bremen").succeeded();

        assertThat(space.column("trends", 5)).containsExactly("3", "0", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"outcome=died", "outcome!=lived", "outcome=died --where year=2024"})
    void deathsDoNotEndWithTheLastDeath(String condition) throws IOException {
        space.table("onset,outcome,year" + rows(28, day -> day(day) + ",lived,2024") + "; " + day(9)
                + ",died,2024; soon,lived,2024; 2204-01-05,lived,2024"
                + (condition.contains("year") ? "; 2025-01-06,lived,2025" : ""));

        space.run(LINE_LIST + " --where " + condition).succeeded();

        assertThat(space.column("trends", 5)).containsExactly("0", "1", "0", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wave", "week"})
    void aConditionThatChoosesATimeEndsWithIt(String header) throws IOException {
        int days = header.equals("wave") ? 14 : 7;
        space.table("onset," + header + rows(42, day -> day(day) + "," + day / days));

        space.run(LINE_LIST + " --where " + header + "=1").succeeded();

        assertThat(space.column("trends", 5)).containsOnly("7").hasSize(days / 7);
    }

    @Test
    void bothSidesOfAProportionSpanTheInput() throws IOException {
        space.table("onset,disease,outcome" + DAILY.replace("ella", "ella,died") + "; " + day(8) + ",Ebola,died; "
                + day(9) + ",Ebola,lived");

        space.run(DISEASES + " --numerator outcome=died").succeeded();

        assertThat(space.cells("proportions", 10, 5, 6)).startsWith("Ebola 0 0", "Ebola 1 2", "Ebola 0 0", "Ebola 0 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {",measure=disease", " --where disease=Polio"})
    void theSpanIsThatWhichWasKnownOnTheDay(String choice) throws IOException {
        space.table("onset,disease,told" + rows(28, day -> day(day) + ",Salmonella," + day(day)) + "; " + day(2)
                + ",Polio," + day(3));

        space.run(LINE_LIST + ",reported=told" + choice + " --late ignore --as-of " + day(20))
                .succeeded();
        assertThat(space.column("trends", 5))
                .startsWith("1", "0", "0")
                .filteredOn("0"::equals)
                .hasSize(2);

        space.run(LINE_LIST + ",reported=told" + choice + " --late ignore").succeeded();
        assertThat(space.column("trends", 5)).startsWith("1", "0", "0", "0");
    }

    @Test
    void aParquetLineListThatIsCountedByItsCodesSpansAsFar() throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message cases { required binary onset (STRING); required binary outcome (STRING); }");
        try (var writer = ExampleParquetWriter.builder(new LocalOutputFile(space.in.resolve("a.parquet")))
                .withType(schema)
                .build()) {
            for (int row = 0; row < 280; row++) {
                writer.write(new SimpleGroup(schema)
                        .append("onset", day(row / 10).toString())
                        .append("outcome", row == 95 ? "died" : "lived"));
            }
        }

        space.run(LINE_LIST + " --where outcome=died").succeeded();

        assertThat(space.column("trends", 5)).containsExactly("0", "1", "0", "0");
    }

    @Test
    void soDoesADataFrame() {
        var cases = TestSpark.get()
                .newSqlSession()
                .sql(
                        "SELECT date_add(date'2024-01-01', int(id)) AS onset, if(id = 9, 'Polio', 'Salmonella') AS disease FROM range(0, 28, 1, 3)");

        try (var analysis = Analysis.of(
                cases,
                new Setting.CountRows(),
                new Setting.Column(ColumnRole.DATE, "onset"),
                new Setting.Column(ColumnRole.MEASURE, "disease"))) {
            assertThat(analysis.table(Result.TRENDS)
                            .where("measure = 'Polio'")
                            .select("value")
                            .collectAsList())
                    .extracting(row -> row.getDouble(0))
                    .containsExactly(0.0, 1.0, 0.0, 0.0);
        }
    }

    /** Each file's other measures have rows on its first and its last date, so all files have one span. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aMeasuresRowsAreTheSameWhateverOtherMeasuresShareItsFile(int seed) throws IOException {
        var random = new Random(seed);
        boolean zeros = seed % 3 != 0;
        int step = seed % 2 == 0 ? 7 : 1;
        int periods = 70 / step;
        String own = someRows(random, "Own", step, 14 / step, periods - 14 / step, zeros ? 0.1 * step / 2 : 1) + "; "
                + day(7 + step - 1) + ",A,Own,1";
        String words = "trends signals --columns date=date,location=place,new=n,measure=disease --split-bytes 400"
                + (zeros ? " --absent zero" : "");
        var found = new HashSet<List<String>>();
        for (int others = zeros ? 1 : 0; others <= 2; others++) {
            var lines = new StringBuilder("date,place,disease,n" + own);
            for (int other = 0; other < others; other++) {
                int otherStep = zeros || random.nextBoolean() ? step : 8 - step;
                lines.append(someRows(random, "Other" + other, otherStep, 0, 70 / otherStep, other == 0 ? 1 : 0.7));
            }
            space.table(lines.toString());
            for (String where : others == 2 ? List.of("", " --where disease=Own") : List.of("")) {
                space.run(words + where).succeeded();
                found.add(Stream.concat(space.rows("trends").stream(), space.rows("signals").stream())
                        .filter(row -> row.endsWith(",Own"))
                        .toList());
            }
        }

        assertThat(found).hasSize(1);
        assertThat(found.iterator().next()).hasSizeGreaterThan(zeros ? 9 : 5);
    }

    private static String someRows(Random random, String disease, int step, int from, int to, double share) {
        return rows(
                        2 * (to - from),
                        row -> random.nextDouble() >= share
                                ? ""
                                : day((from + row / 2 + 1) * step - 1) + "," + "AB".charAt(row % 2) + "," + disease
                                        + "," + random.nextInt(40))
                .replaceFirst("^; $", "");
    }
}
