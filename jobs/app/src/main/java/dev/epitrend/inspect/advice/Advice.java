package dev.epitrend.inspect.advice;

import dev.epitrend.option.Arguments;
import dev.epitrend.platform.text.Shell;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.layout.TableArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a table could be read.
 *
 * @param words the options for its layout, which take the place of those given; each question leaves a placeholder in them
 */
public record Advice(List<Finding> columns, List<String> notes, List<String> words, List<Question> questions) {
    public static final String OPEN_HEADER = "HEADER";
    public static final String OPEN_VALUE = "VALUE";

    /** A column's likely role. */
    public record Finding(String header, String role, List<String> examples) {}

    public boolean complete() {
        return questions.isEmpty();
    }

    /** The given options, with these for the layout. */
    public Arguments over(Arguments given) {
        return given.without(TableArguments.OPTIONS).then(Arguments.parse(words, ReadOptions.OPTIONS));
    }

    /** The notes, and as the last line the command. */
    public String text(String path, ReadOptions given) {
        List<String> lines = new ArrayList<>(notes);
        questions.forEach(question -> lines.addAll(question.lines()));
        lines.add((complete() ? "This command reads it" : "Complete this command to read it") + " (" + Shell.program()
                + " inspect " + Shell.word(path) + " shows why):");
        lines.add(command(path, over(given.given()).words(ReadOptions.OPTIONS)));
        return String.join("\n", lines);
    }

    public static String command(String path, List<String> options) {
        return Stream.concat(Stream.of("run", "all", "--input", path, "--output", "out"), options.stream())
                .map(Shell::word)
                .collect(Collectors.joining(" ", Shell.program() + " ", ""));
    }
}
