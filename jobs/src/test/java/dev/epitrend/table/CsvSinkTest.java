package dev.epitrend.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CsvSinkTest {
    @Property(seed = "13", tries = 5000)
    void aDecimalReadsBackAsTheSameDouble(
            @ForAll long numerator, @ForAll @IntRange(min = 1) int denominator, @ForAll @IntRange(max = 62) int shift) {
        double value = (double) (numerator >> shift) / denominator;
        var out = new ByteArrayOutputStream();
        var sink = new CsvSink(out);
        sink.decimal(value).decimal(value).endRow();
        sink.finish();

        String cell = CsvSink.plain(value);
        assertThat(out.toString(UTF_8)).isEqualTo(cell + "," + cell + "\n");
        assertThat(cell).matches("-?\\d+\\.\\d+");
        assertThat(Double.parseDouble(cell)).isEqualTo(value);
    }

    @Property(seed = "14")
    void theFormulaGuardCanBeUndone(@ForAll @net.jqwik.api.constraints.Chars({'\'', '=', '-', 'a'}) String name) {
        assertThat(CsvText.escape(name)).doesNotMatch("[=-].*");
        assertThat(CsvText.unguard(CsvText.escape(name))).isEqualTo(name);
    }
}
