package dev.epitrend.read.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives, encodings, typed files, and what stands below a table. */
class ContainersTest extends InWorkspace {
    private static final String TABLE = "date,location,new_cases\n2026-01-05,Peru,1\n2026-01-06,Peru,2\n";

    private Outcome readsTheTwoDays(String options) throws IOException {
        var outcome = space.run("moving-average" + options).succeeded();
        assertThat(space.cells("moving_average", 0, 1, 2)).containsExactly("Peru 2026-01-05 1", "Peru 2026-01-06 2");
        return outcome;
    }

    private void fixture(String name) throws IOException {
        space.write(name, Files.readAllBytes(Path.of("src/test/resources/forms", name)));
    }

    private static byte[] zip(String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(TABLE.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void readsTheOneTableOfAZip() throws IOException {
        space.write("a.zip", zip("README.txt", "data/cases.csv", "__MACOSX/data/._cases.csv"));
        readsTheTwoDays("");

        space.runOn(space.write("a.zip", zip("a.csv", "b.csv")), "all").failed(3, "several files", "b.csv");
        byte[] damaged =
                new String(zip("a.csv"), ISO_8859_1).replace("Peru,2", "Peru,7").getBytes(ISO_8859_1);
        space.runOn(space.write("a.zip", damaged), "all").failed(3, "zip archive is damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,3\n",
                "\nSource: Ministry of Health, 2026\n",
                "Total,,3\n* provisional figures,,\n",
                "These figures may still change\n"
            })
    void passesOverAFooter(String footer) throws IOException {
        space.write("a.csv", TABLE + footer);
        assertThat(readsTheTwoDays(" --split-bytes 16").err()).contains("below the table");

        space.write("a.csv", TABLE + footer + "2026-01-07,Peru,2\n");
        space.run("all --split-bytes 16").failed(3, "a.csv, line ");
    }

    @Test
    void aRowThatWasCutOffIsNoFooter() throws IOException {
        space.write("a.csv", "location,date,new_cases\nPeru,2026-01-05,1\nSaint Vincent and the Gren");

        space.run("all").failed(3, "cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pandas-rome.parquet", "arrow-rome.parquet", "iso-dates.xlsx"})
    void datesAreThoseThatTheWriterMeant(String name) throws IOException {
        fixture(name);

        readsTheTwoDays("");
    }

    @Test
    void anInstantWithoutAZoneNamesItsOption() throws IOException {
        fixture("no-zone.parquet");

        space.run("all").failed(3, "2026-01-04T23:00Z", "--time-zone");
        readsTheTwoDays(" --time-zone Europe/Rome");
    }

    @Test
    void brotliIsNamedAsTheCause() throws IOException {
        fixture("brotli.parquet");

        space.run("all").failed(3, "compressed with Brotli");
    }

    private void names(String names, String encoding) throws IOException {
        space.write(
                "a.csv",
                Arrays.stream(names.split(" "))
                        .map(name -> "2026-01-05," + name + ",1\n")
                        .collect(Collectors.joining("", "date,location,new_cases\n", ""))
                        .getBytes(Charset.forName(encoding)));
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, 北海道 青森県 岩手県 宮城県 秋田県 山形県 福島県 茨城県 栃木県 群馬県 埼玉県 千葉県 東京都 神奈川県 新潟県 富山県 石川県 福井県",
        "GBK, 北京市 天津市 河北省 山西省 内蒙古自治区 辽宁省 吉林省 黑龙江省 上海市 江苏省 浙江省 安徽省 福建省 江西省 山东省 河南省",
        "windows-1251, Москва Санкт-Петербург Новосибирская Свердловская Татарстан Краснодарский Ростовская Приморский Самарская Воронежская",
        "Shift_JIS, 東京都",
        "windows-1251, Омск"
    })
    void anotherEncodingIsDetectedOrItsOptionIsNamed(String encoding, String names) throws IOException {
        names(names, encoding);

        String said = space.run("moving-average").succeeded().err();
        assertThat(said).contains("--encoding");
        if (!said.contains("warning")) {
            assertThat(space.column("moving_average", 0)).containsExactlyInAnyOrder(names.split(" "));
        }
        assertThat(space.run("moving-average --encoding " + encoding)
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(space.column("moving_average", 0)).containsExactlyInAnyOrder(names.split(" "));
    }
}
