package dev.epitrend.cli;

import dev.epitrend.batch.Summary;
import dev.epitrend.generate.Generator;
import dev.epitrend.job.Job;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.Request;
import dev.epitrend.run.RunRecord;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
        description = "Run every job on made-up data, and write the report.",
        customSynopsis = "epitrend demo [--output DIR] [OPTIONS]",
        footer = {"  epitrend demo", "  epitrend demo --output /tmp/first-look"})
final class DemoCommand extends BaseCommand {
    private static final List<String> WEEKLY_JOBS = List.of("trends", "nowcast", "signals", "hotspots", "forecast");

    private static final Option<String> OUTPUT = Option.text(
                    "output", "DIR", "The folder for the tables (default: out).")
            .byDefault("out");

    @Override
    List<Option<?>> options() {
        return List.of(OUTPUT, Request.CONF);
    }

    @Override
    ExitStatus run(Invocation invocation) {
        Address folder = invocation.address(OUTPUT);
        folder.checkReachable();
        try (Spark sharedByBothRuns = new Spark(invocation.spark())) {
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
                    List.of(),
                    "--input=" + folder.child(Generator.DEMO_FOLDER),
                    "--serial-interval=4.7,2.9");

            Address late = folder.child(Generator.LATE_DEMO_FOLDER);
            run(
                    invocation,
                    Summary::printOpening,
                    WEEKLY_JOBS,
                    Generator.LATE_OPTIONS,
                    "--input=" + late.child(Generator.REPORTS),
                    "--places=" + late.child(Generator.REGIONS),
                    "--report",
                    "--title=A made-up respiratory bulletin",
                    "--measure-name=cases");
        }
        return ExitStatus.DONE;
    }

    private static void run(
            Invocation invocation,
            BiConsumer<RunRecord, Terminal> summary,
            List<String> jobs,
            List<String> layout,
            String... more) {
        RunCommand run = new RunCommand();
        Arguments options = invocation
                .options()
                .with(Request.OUTPUT, invocation.options().get(OUTPUT))
                .then(Arguments.parse(
                        Stream.concat(layout.stream(), Stream.of(more)).toList(), run.offered()));
        run.perform(jobs, new Invocation(options, invocation.terminal(), invocation.environment()), summary);
    }
}
