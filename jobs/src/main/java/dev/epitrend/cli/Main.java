package dev.epitrend.cli;

import dev.epitrend.spark.SparkLog;
import dev.epitrend.terminal.Terminal;
import java.util.List;

/** The entry point, for the launcher and for spark-submit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SparkLog.configure(List.of(arguments).contains(BaseCommand.VERBOSE));
        // Exits outright: a thread that a library left running would keep a driver's pod alive for ever.
        System.exit(Epitrend.execute(List.of(arguments), Terminal.ofProcess(), System.getenv()));
    }
}
