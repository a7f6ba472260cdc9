package dev.epitrend.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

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

    @Test
    void noSpreadsheetFindsAFormula() {
        assertThat(CsvText.escape("x;=3+3")).isEqualTo("\"x;=3+3\"");
        assertThat(CsvText.escape("＝3+3")).isEqualTo("'＝3+3");
        assertThat(CsvText.read("'＝3+3"))
                .isEqualTo("'＝3+3".replaceFirst(CsvText.GUARD_PATTERN, ""))
                .isEqualTo("＝3+3");
    }

    /** Any bits, fractions as the jobs make them, short decimals, and the neighbours of powers of two. */
    @Property(seed = "15", tries = 100)
    void theFastDigitsAreTheLibrarys(@ForAll long seed) {
        var random = new Random(seed);
        byte[] bytes = new byte[ShortestDecimal.LONGEST];
        for (int i = 0; i < 5000; i++) {
            double power = Math.scalb(1.0, random.nextInt(-7, 40));
            for (double value : new double[] {
                power,
                Math.nextUp(power),
                Math.nextDown(2 * power),
                -power * (1 + random.nextDouble()),
                random.nextInt(1_000_000) / 7.0,
                random.nextInt(8, 1_000_000) / 1000.0,
                0x1p39 + random.nextInt(1 << 20) / 4096.0,
                -0.0
            }) {
                assertThat(ShortestDecimal.covers(value)).isTrue();
                assertThat(new String(bytes, 0, ShortestDecimal.write(value, bytes, 0), UTF_8))
                        .isEqualTo(CsvSink.plain(value));
            }
        }
    }
}
