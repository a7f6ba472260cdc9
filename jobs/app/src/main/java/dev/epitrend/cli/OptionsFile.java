package dev.epitrend.cli;

import dev.epitrend.option.Arguments;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.ScanOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Options in a file, one on each line, which {@code inspect --save} writes and {@code @FILE} gives to a command. */
final class OptionsFile {
    private OptionsFile() {}

    static void write(Address file, Arguments options) {
        file.replaceText(options.singleWords(ScanOptions.OPTIONS).stream()
                .map(word -> word.replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining("", "# Give these options to a command with @" + file.name() + "\n", "")));
    }

    /** An option's own value, as in {@code --by @file}, stays as it is. */
    static List<String> expand(List<String> words, CommandSpec command) {
        List<String> all = new ArrayList<>();
        OptionSpec before = null;
        for (String word : words) {
            all.addAll(
                    word.startsWith("@") && (before == null || before.arity().min() == 0)
                            ? read(word.substring(1))
                            : List.of(word));
            before = command.optionsMap().get(word);
        }
        return all;
    }

    private static List<String> read(String path) {
        String text = Storage.local(Path.of(path))
                .readText()
                .orElseThrow(
                        () -> Failure.usage(
                                "@" + path
                                        + " names no file of options; write one with inspect --save, or put ./ before a path that begins with @"));
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        lines.stream()
                .filter(line -> !line.matches("--[a-z-]+(=.*)?"))
                .findFirst()
                .ifPresent(line -> {
                    throw Failure.usage(path + ": " + Wording.quote(line)
                            + " is no option; write each on a line of its own, as --name=value, without quotes");
                });
        return lines;
    }
}
