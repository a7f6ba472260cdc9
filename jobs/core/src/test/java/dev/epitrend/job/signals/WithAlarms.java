package dev.epitrend.job.signals;

import static dev.epitrend.testing.Inputs.saturday;
import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For tests that run signals on weekly tables, and read the table alarms by its columns' names. */
abstract class WithAlarms extends InWorkspace {
    static final String CALM = "10 ".repeat(20);
    static final String SHARES = "--columns date=date,location=location,new=n,denominator=of";
    static final String RATES = "--columns date=date,location=location,rate=r";

    /** On the counts of one place. */
    Outcome run(String counts, String... options) throws IOException {
        space.table("date,location,new_cases" + weeks("A", counts));
        return signals(options);
    }

    Outcome signals(String... options) {
        return space.run(("signals " + String.join(" ", options)).strip());
    }

    /** Those cells of each row that are not empty. A Saturday is given as the number of its week. */
    List<String> alarms(String columns) throws IOException {
        return alarmsIn(space.out, columns);
    }

    static List<String> alarmsIn(Path folder, String columns) throws IOException {
        List<String[]> lines =
                new CsvParser(new CsvParserSettings()).parseAll(Files.newBufferedReader(folder.resolve("alarms.csv")));
        List<String> header = List.of(lines.get(0));
        assertThat(header).contains(columns.split(" "));
        return lines.stream()
                .skip(1)
                .map(cells -> Arrays.stream(columns.split(" "))
                        .flatMap(column -> Stream.ofNullable(cells[header.indexOf(column)]))
                        .map(WithAlarms::asWeek)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static String asWeek(String cell) {
        return cell.matches("\\d{4}-\\d\\d-\\d\\d") && LocalDate.parse(cell).getDayOfWeek() == DayOfWeek.SATURDAY
                ? String.valueOf(ChronoUnit.WEEKS.between(saturday(0), LocalDate.parse(cell)))
                : cell;
    }

    /** How many episodes the run called new. */
    long told(Outcome run) throws IOException {
        run.succeeded();
        return figure("new_alarms");
    }

    long figure(String name) throws IOException {
        return space.lastRecord().get("figures").required(name).asLong();
    }
}
