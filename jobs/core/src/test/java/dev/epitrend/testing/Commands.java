package dev.epitrend.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.platform.terminal.Terminal;
import java.util.List;
import java.util.Map;

/** What {@link Outcome} runs in this module: only {@code run}. */
final class Commands {
    private Commands() {}

    static int execute(List<String> words, Terminal terminal, Map<String, String> environment) {
        assertThat(words).first().isEqualTo("run");
        return CoreRun.statusOf(() -> CoreRun.perform(words.subList(1, words.size()), terminal), terminal);
    }
}
