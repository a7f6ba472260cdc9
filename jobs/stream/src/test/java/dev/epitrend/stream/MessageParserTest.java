package dev.epitrend.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.Values;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageParserTest {
    private static final String GOOD =
            "{'dateReported':'1970-01-03','countryName':'A','other':{'newCases':[1]},'newCases':5}";

    private static Message parse(String json) {
        return MessageParser.parse(json.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void readsTheRequiredFieldsAndPassesOverTheRest() {
        assertThat(parse(GOOD)).isEqualTo(new Message.Report("A", 2, 5, false));
        assertThat(parse(GOOD.replace(":5", ":null"))).isEqualTo(new Message.Report("A", 2, Values.UNREPORTED, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                ":5|:5.5|whole number", ":5|:'5'|whole number", ":5|:1e30|within the limit",
                        ",'newCases':5|``|newCases is missing",
                "01-03|02-30|dateReported", "'A'|' '|countryName", "5}|5}{}|not valid JSON", "5}|5|not valid JSON"
            })
    void namesWhatIsWrong(String good, String bad, String reason) {
        assertThat(parse(GOOD.replace(good, bad)))
                .isInstanceOf(Message.Unreadable.class)
                .asString()
                .contains(reason);
    }

    @Property(seed = "21", tries = 3000)
    void noDamageMakesItThrow(@ForAll @IntRange(max = 80) int at, @ForAll byte damage) {
        byte[] bytes = GOOD.replace('\'', '"').getBytes(UTF_8);
        bytes[at] = damage;
        assertThat(MessageParser.parse(bytes)).isInstanceOfAny(Message.Report.class, Message.Unreadable.class);
    }
}
