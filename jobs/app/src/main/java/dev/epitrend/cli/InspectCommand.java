package dev.epitrend.cli;

import dev.epitrend.inspect.Inspection;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.run.Request;
import dev.epitrend.tabular.UnreadableFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say what a file or a table holds, and print the command that reads it.",
        customSynopsis = "epitrend inspect PATH [OPTIONS]",
        footer = {
            "  epitrend inspect flu.csv",
            "  epitrend inspect flu.csv --save flu.options && epitrend run all @flu.options --input flu.csv --output out",
            "  epitrend inspect 'jdbc:postgresql://db/health?user=analyst' --table cases"
        })
final class InspectCommand extends BaseCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A file, folder or glob: local, s3:// or hdfs://. Or jdbc:URL, or table:NAME.")
    @Nullable
    String path;

    private static final Option<String> INPUT = Option.text("input", "PATH", "The same as PATH.");

    private static final Option<String> SAVE =
            Option.text("save", "FILE", "Write the reading options to this file. @FILE then gives them to a command.");

    @Override
    List<Option<?>> options() {
        return Option.join(List.of(INPUT, SAVE), DatabaseOptions.OPTIONS, List.of(Request.CONF), ScanOptions.OPTIONS);
    }

    @Override
    ExitStatus run(Invocation invocation) {
        Arguments given = invocation.options();
        String input = given.find(INPUT);
        String save = given.find(SAVE);
        String named = path != null ? path : input;
        if (named == null || (path != null && input != null)) {
            throw Failure.usage("Missing required parameter: one 'PATH'\nSee epitrend inspect --help");
        }
        Storage storage = invocation.storage();
        Inspection inspection = new Inspection(given, storage, invocation.terminal());
        try (Spark spark = DatabaseOptions.spark(invocation, storage)) {
            Optional<Arguments> options = DatabaseOptions.of(List.of(named), invocation)
                    .map(table -> inspection.print(
                            named,
                            given.singleWords(Option.join(DatabaseOptions.OPTIONS, List.of(Request.CONF))).stream()
                                    .filter(word ->
                                            !word.startsWith("--conf") || !Secrets.isSecret(word.split("=", -1)[1]))
                                    .toList(),
                            table.open(spark, storage, ReadOptions.of(given))))
                    .orElseGet(() -> inspection.print(named));
            if (save != null) {
                OptionsFile.write(
                        storage.address(save),
                        options.orElseThrow(
                                () -> Failure.usage(
                                        "nothing was saved, since a choice is still open; add the options that settle it, and inspect again")));
            }
        } catch (UnreadableFile e) {
            throw Failure.badInput(named + ": " + e.getMessage());
        }
        return ExitStatus.DONE;
    }
}
