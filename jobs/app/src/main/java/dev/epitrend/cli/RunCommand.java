package dev.epitrend.cli;

import dev.epitrend.batch.Run;
import dev.epitrend.batch.Summary;
import dev.epitrend.database.DatabaseInput;
import dev.epitrend.ingest.Download;
import dev.epitrend.ingest.Ingest;
import dev.epitrend.output.export.Export;
import dev.epitrend.output.metrics.RunMetrics;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.report.Report;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.RunRecord;
import dev.epitrend.run.RunRecord.Phase;
import dev.epitrend.run.RunRequest;
import dev.epitrend.store.WrittenTable;
import dev.epitrend.web.Web;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        description = "Run jobs on count files, and write their tables.",
        customSynopsis = "epitrend run JOB... --input PATH [--input PATH...] --output DIR [OPTIONS]",
        footer = {
            "  epitrend run all --input downloads --output out",
            "  epitrend run top-growth --input who.csv --output out --from 2024-01-01 --min-average 50",
            "  epitrend run moving-average --input flu.csv --output out \\",
            "      --columns date=week,location=region,new=value --where pathogen=Influenza",
            "  epitrend run all --input 's3://data/who/*.csv' --output s3://data/tables --format parquet"
        })
final class RunCommand extends BaseCommand {
    @Mixin
    final RunArguments arguments = new RunArguments();

    @Mixin
    final SparkArguments sparkArguments = new SparkArguments();

    @Mixin
    final MetricsArguments metrics = new MetricsArguments();

    @Mixin
    final InfluxArguments influx = new InfluxArguments();

    @Mixin
    final WaitArguments waiting = new WaitArguments();

    @Option(
            names = "--ingest",
            paramLabel = "NAME|URL",
            description = "Before the run, download this file into the first --input. Repeatable.")
    List<String> ingest = new ArrayList<>();

    @Override
    void complete(CommandSpec command) {
        arguments.addJobs(command);
    }

    @Override
    ExitStatus run(Invocation invocation) {
        perform(invocation, Summary::print);
        return ExitStatus.DONE;
    }

    /** Tells of a run that succeeded in the given way. */
    void perform(Invocation invocation, BiConsumer<RunRecord, Terminal> summary) {
        RunRequest request = arguments.request(spec);
        Storage storage = sparkArguments.conf.storage(invocation);
        Terminal terminal = invocation.terminal();
        Optional<DatabaseInput> database = arguments.database.of(request.inputs(), invocation);
        try (Spark spark = arguments.database.spark(sparkArguments.options(), storage)) {
            Run run = new Run(request, database.orElse(null), spark, storage, terminal);
            if (waiting.file != null) {
                run.add(Phase.WAIT, none -> waiting.await(storage, terminal));
            }
            if (!ingest.isEmpty()) {
                Ingest fetch = new Ingest(
                        storage,
                        storage.address(request.inputs().get(0)),
                        spark,
                        request.scan(),
                        new Download(Web.USUAL_TIMEOUT, invocation.environment(), terminal::notice),
                        terminal);
                run.add(Phase.INGEST, none -> fetch.all(ingest));
            }
            if (arguments.writesReport) {
                run.add(
                        Phase.REPORT,
                        written -> Report.write(
                                storage.address(request.output()), arguments.report.wishes(), terminal::notice));
            }
            influx.destination(invocation)
                    .ifPresent(destination -> run.add(Phase.EXPORT, written -> {
                        Address output = storage.address(request.output());
                        Export.send(
                                output,
                                written.stream()
                                        .map(WrittenTable::table)
                                        .filter(Jobs.TABLES::contains)
                                        .toList(),
                                destination,
                                terminal);
                    }));

            RunRecord record = run.execute();
            metrics.gateway(String.join("+", request.jobWords()), invocation)
                    .ifPresent(gateway -> gateway.push(RunMetrics.of(record)));
            if (record.failure() != null) {
                throw record.failure();
            }
            summary.accept(record, terminal);
            if (arguments.writesReport) {
                terminal.print("Report: " + storage.address(request.output()).child(Report.FILE));
            }
        }
    }
}
