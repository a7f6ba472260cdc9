package dev.epitrend.testing;

import dev.epitrend.cli.Epitrend;
import dev.epitrend.platform.terminal.Terminal;
import java.util.List;
import java.util.Map;

/** What {@link Outcome} runs in this module: the whole command line. */
final class Commands {
    private Commands() {}

    static int execute(List<String> words, Terminal terminal, Map<String, String> environment) {
        return Epitrend.execute(words, terminal, environment);
    }
}
