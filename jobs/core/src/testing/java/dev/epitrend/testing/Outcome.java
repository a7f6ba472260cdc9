package dev.epitrend.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.platform.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;

/** What a command printed, and how it ended. */
public record Outcome(int status, String out, String err) {
    public static Outcome of(Map<String, String> environment, List<String> arguments) {
        if (Launched.OTHER_RELEASE != null) {
            return Assertions.assertDoesNotThrow(
                    () -> Launched.start(environment, arguments).await());
        }
        TestSpark.get();
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Commands.execute(arguments, new Terminal(out, err, false, false), environment);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static Outcome of(Object... arguments) {
        return of(Map.of(), Arrays.stream(arguments).map(String::valueOf).toList());
    }

    public Outcome succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Also checks that the user is spared a stack trace. */
    public Outcome failed(int expected, String... inMessage) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(err).contains("error: ").contains(inMessage).doesNotContain("Exception", "    at ");
        return this;
    }
}
