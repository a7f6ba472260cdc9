package dev.epitrend.cli;

import dev.epitrend.inspect.Inspection;
import dev.epitrend.option.Arguments;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.spark.SparkOptions;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.read.layout.ReadOptions;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.tabular.UnreadableFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

    @Option(names = "--input", paramLabel = "PATH", description = "The same as PATH.")
    @Nullable
    String input;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write the reading options to this file. @FILE then gives them to a command.")
    @Nullable
    String save;

    @Mixin
    final DatabaseArguments database = new DatabaseArguments();

    @Mixin
    final ConfArguments conf = new ConfArguments();

    @Override
    List<dev.epitrend.option.Option<?>> declared() {
        return ScanOptions.OPTIONS;
    }

    @Override
    ExitStatus run(Invocation invocation) {
        String named = path != null ? path : input;
        if (named == null || (path != null && input != null)) {
            throw Failure.usage("Missing required parameter: one 'PATH'\nSee epitrend inspect --help");
        }
        Storage storage = conf.storage(invocation);
        Inspection inspection = new Inspection(given(), storage, invocation.terminal());
        try (Spark spark = database.spark(new SparkOptions(null, conf.values), storage)) {
            Optional<Arguments> options = database.of(List.of(named), invocation)
                    .map(table -> inspection.print(
                            named,
                            RecordedOptions.typed(spec, Set.of("--table", "--query", "--jars", "--conf")).stream()
                                    .filter(word ->
                                            !word.startsWith("--conf") || !Secrets.isSecret(word.split("=", -1)[1]))
                                    .toList(),
                            table.open(spark, storage, ReadOptions.of(given()))))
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
