package dev.epitrend.bench;

import dev.epitrend.cli.Epitrend;
import dev.epitrend.cli.SparkLog;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.spark.SparkOptions;
import dev.epitrend.platform.terminal.Terminal;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs many commands in one process, which spares each the start of Java and Spark. */
public final class Commands {
    private Commands() {}

    /** The argument is a file with a command on each line, whose words are separated by tabs. */
    public static void main(String[] arguments) throws Exception {
        SparkLog.configure(false);
        try (Spark spark = new Spark(new SparkOptions(null, Map.of()))) {
            spark.context();
            for (String line : Files.readAllLines(Path.of(arguments[0]))) {
                Terminal terminal = new Terminal(OutputStream.nullOutputStream(), System.err, false, false);
                if (Epitrend.execute(List.of(line.split("\t", -1)), terminal, Map.of()) != 0) {
                    throw new IllegalStateException("this command failed: " + line);
                }
            }
        }
    }
}
