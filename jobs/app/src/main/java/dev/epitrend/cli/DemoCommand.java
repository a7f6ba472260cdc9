package dev.epitrend.cli;

import dev.epitrend.batch.Summary;
import dev.epitrend.generate.Generator;
import dev.epitrend.job.Job;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.spark.SparkOptions;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run every job on made-up data, and write the report.",
        customSynopsis = "epitrend demo [--output DIR] [OPTIONS]",
        footer = {"  epitrend demo", "  epitrend demo --output /tmp/first-look"})
final class DemoCommand extends BaseCommand {
    private static final List<String> WEEKLY_JOBS = List.of("trends", "nowcast", "signals", "hotspots", "forecast");

    @Option(names = "--output", paramLabel = "DIR", description = "The folder for the tables (default: out).")
    String output = "out";

    @Mixin
    final ConfArguments conf = new ConfArguments();

    @Override
    ExitStatus run(Invocation invocation) {
        Address folder = conf.storage(invocation).address(output);
        folder.checkReachable();
        try (Spark sharedByBothRuns = new Spark(new SparkOptions(null, conf.values))) {
            sharedByBothRuns.startInBackground();
            Generator.writeDemo(folder);
            sharedByBothRuns.context();
            run(
                    invocation,
                    (record, terminal) -> {},
                    Jobs.ALL.stream()
                            .map(Job::name)
                            .filter(job -> !WEEKLY_JOBS.contains(job))
                            .toList(),
                    "--input=" + folder.child(Generator.DEMO_FOLDER),
                    "--serial-interval=4.7,2.9");

            Address late = folder.child(Generator.LATE_DEMO_FOLDER);
            run(
                    invocation,
                    Summary::printOpening,
                    Stream.concat(WEEKLY_JOBS.stream(), Generator.LATE_OPTIONS.stream())
                            .toList(),
                    "--input=" + late.child(Generator.REPORTS),
                    "--places=" + late.child(Generator.REGIONS),
                    "--report",
                    "--title=A made-up respiratory bulletin",
                    "--measure-name=cases");
        }
        return ExitStatus.DONE;
    }

    private void run(
            Invocation invocation, BiConsumer<RunRecord, Terminal> summary, List<String> words, String... options) {
        List<String> arguments = new ArrayList<>(words);
        arguments.addAll(List.of(options));
        arguments.add("--output=" + output);
        conf.values.forEach((name, value) -> arguments.add("--conf=" + name + "=" + value));
        RunCommand run = new RunCommand();
        Epitrend.parse(run.commandLine(), arguments);
        run.perform(invocation, summary);
    }
}
