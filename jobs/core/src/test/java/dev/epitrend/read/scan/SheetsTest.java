package dev.epitrend.read.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** What a sheet shows, and does not store in the cell. */
class SheetsTest extends InWorkspace {
    private void write(Consumer<Worksheet> rows) throws IOException {
        try (var out = Files.newOutputStream(space.in.resolve("a.xlsx"));
                var book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing");
            Worksheet sheet = book.newWorksheet("Weeks");
            List.of("0 location", "1 date", "2 n")
                    .forEach(cell -> sheet.value(0, cell.charAt(0) - '0', cell.substring(2)));
            sheet.value(1, 0, "North");
            sheet.value(1, 1, "2026-W01");
            sheet.value(2, 1, "2026-W02");
            rows.accept(sheet);
        }
    }

    @Test
    void aMergedNameStandsInEachRowAndAMergedCountInOne() throws IOException {
        write(sheet -> {
            sheet.range(1, 0, 2, 0).merge();
            sheet.value(1, 2, 7);
            sheet.range(1, 2, 2, 2).merge();
        });
        assertThat(space.run("trends --columns new=n").succeeded().err()).isEmpty();
        assertThat(space.lastRecord().at("/balance/0/read").asInt()).isEqualTo(7);

        write(sheet -> {
            sheet.range(1, 0, 2, 0).merge();
            sheet.value(1, 2, 7);
            sheet.value(2, 2, 9);
            sheet.value(3, 1, "2026-W03");
            sheet.value(3, 2, 1);
        });
        space.run("trends --columns new=n").failed(3, "line 4", "expected a name");
        space.run("trends --columns new=n --skip-bad-rows").succeeded();
        assertThat(space.cells("trends", 0, 5)).containsExactly("North 7", "North 9");
    }

    @Test
    void aFormulaWithoutItsValueIsNamed() throws IOException {
        write(sheet -> {
            sheet.value(2, 0, "North");
            sheet.value(1, 2, 7);
            sheet.formula(2, 2, "C2+1");
        });
        assertThat(space.run("trends --columns new=n").succeeded().err()).contains("warning", "C3", "save it again");
    }

    @Test
    void aPercentageIsSaidToBeAFraction() throws IOException {
        write(sheet -> {
            sheet.value(2, 0, "North");
            sheet.value(1, 2, 0.125);
            sheet.value(2, 2, 0.25);
            sheet.range(1, 2, 2, 2).style().format("0.0%").set();
        });
        assertThat(space.run("trends --columns rate=n").succeeded().err()).contains("12.5% is 0.125");
        assertThat(space.column("trends", 5)).containsExactly("0.125", "0.25");
    }
}
