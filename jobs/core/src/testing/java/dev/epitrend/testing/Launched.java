package dev.epitrend.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The built product in a process of its own. */
public record Launched(Process process, Path out, Path err) {
    /** Another release's launcher, to see which tests it fails. */
    static final String OTHER_RELEASE = System.getProperty("epitrend.launcher");

    public static final Path BIN = Path.of(Objects.requireNonNullElse(OTHER_RELEASE, "src/dist/bin/epitrend"))
            .toAbsolutePath();

    public static final Map<String, String> LIBRARIES = Map.of(
            "EPITREND_LIB",
            Path.of("target/lib").toAbsolutePath().toString(),
            "EPITREND_HBASE_LIB",
            Path.of("../../hbase/target/jars").toAbsolutePath().toString());

    public static Launched start(Map<String, String> environment, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of(BIN.toString()));
        command.addAll(arguments);
        var variables = new HashMap<>(environment);
        variables.putAll(LIBRARIES);
        return command(Path.of("."), variables, command);
    }

    public static Launched command(Path folder, Map<String, String> environment, List<String> command)
            throws IOException {
        Path out = Files.createTempFile("epitrend-test", ".out");
        Path err = Files.createTempFile("epitrend-test", ".err");
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("(?i)AWS_.*|.*_proxy") && !name.equals("AWS_EC2_METADATA_DISABLED"));
        builder.environment().putAll(environment);
        return new Launched(builder.start(), out, err);
    }

    public Outcome await() throws IOException, InterruptedException {
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            kill();
            throw new AssertionError("did not end: " + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    public void awaitOutput(String text) throws Exception {
        Eventually.holds(text, () -> Files.readString(out).contains(text) || !process.isAlive());
        assertThat(Files.readString(out)).as(Files.readString(err)).contains(text);
    }
}
