package dev.epitrend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Sample;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            moving-averge                             | there is no job "moving-averge"
            all --windw 3                             | or --window?
            all --window 0                            | --window must be from 1
            all --engine fast                         | expected core or sql
            all --from 1/2/2020                       | a date such as 2020-03-31
            all --from 2021-01-01 --to 2020-01-01     | is after --to
            all --columns when=date                   | unknown role
            all --columns new=a,total=b               | not both
            all --where kind                          | HEADER=VALUE
            all --source italy                        | --source must be one of
            all second.csv                            | its own --input
            weekly-averages                           | needs a file of the source italy
            """)
    void wrongUsageIsExit2(String words, String complaint) throws IOException {
        space.write("a.csv", Sample.of("who").csv());

        space.run(words).failed(2, complaint);
    }

    @Test
    void aMissingOrUnknownCommandIsExit2() {
        Outcome.of().failed(2, "Commands:");
        Outcome.of("rnu").failed(2, "rnu");
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        String overview = Outcome.of("--help").succeeded().out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+) +[A-Z]")
                .matcher(overview)
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(commands)
                .contains("run", "demo", "generate")
                .allSatisfy(command -> assertThat(
                                Outcome.of(command, "--help").succeeded().out())
                        .contains("Examples:", "  epitrend " + command));
    }

    @Test
    void onlyTheWholeHelpHasTheItalianJobs() {
        assertThat(Outcome.of("run", "--help").succeeded().out())
                .contains("trends", "--help-all")
                .doesNotContain("dose", "weekly-averages", "--sex");
        assertThat(Outcome.of("run", "--help-all").succeeded().out())
                .contains("dose-forecast", "weekly-averages", "--sex", "--min-days");
    }

    @Test
    void printsItsVersion() {
        assertThat(Outcome.of("--version").succeeded().out()).matches("epitrend \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void anOptionThatTakesOneValueIsRefusedTwice() throws IOException {
        Outcome.of("report", "--tables", "a", "--tables=b").failed(2, "--tables is given twice");
    }
}
