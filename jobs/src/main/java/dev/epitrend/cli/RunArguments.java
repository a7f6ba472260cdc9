package dev.epitrend.cli;

import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import dev.epitrend.job.Jobs;
import dev.epitrend.run.RunRequest;
import dev.epitrend.table.TableFormat;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to run, on what, and where the tables go. */
final class RunArguments {
    @Parameters(
            arity = "1..*",
            paramLabel = "JOB",
            description = {
                "weekly-averages, continent-stats, trend-clusters, moving-average, top-growth, doses-per-centre, dose-forecast;",
                "or all: every job whose sources are among the inputs."
            })
    List<String> jobs = new ArrayList<>();

    @Option(
            names = "--input",
            required = true,
            paramLabel = "PATH",
            description = "A file, folder or glob: local, s3:// or hdfs://. Repeatable.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--output", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    String output;

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv (default) or parquet.")
    TableFormat format = TableFormat.CSV;

    @Mixin
    final ReadArguments read = new ReadArguments();

    @Mixin
    final JobArguments analysis = new JobArguments();

    RunRequest request(CommandSpec command) {
        for (String word : jobs) {
            if (!word.equals(Jobs.EVERY_JOB)) {
                requireKnown(word);
            }
        }
        if (output.isEmpty() || inputs.contains("")) {
            throw Failure.usage("--input and --output must not be empty");
        }
        return new RunRequest(
                jobs,
                inputs,
                output,
                read.source(),
                format,
                read.options(analysis.sex),
                analysis.options(),
                RecordedOptions.of(command));
    }

    private static void requireKnown(String word) {
        if (word.matches(".*[./].*")) {
            throw Failure.usage(
                    Wording.quote(word) + " is no job; give each path its own --input, and put a glob in quotes");
        }
        Jobs.named(word);
    }
}
