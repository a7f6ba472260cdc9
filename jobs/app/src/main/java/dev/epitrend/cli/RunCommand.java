package dev.epitrend.cli;

import dev.epitrend.batch.Run;
import dev.epitrend.batch.Summary;
import dev.epitrend.database.DatabaseInput;
import dev.epitrend.ingest.Download;
import dev.epitrend.ingest.Ingest;
import dev.epitrend.inspect.advice.Adviser;
import dev.epitrend.option.Option;
import dev.epitrend.output.export.Export;
import dev.epitrend.output.metrics.RunMetrics;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.platform.terminal.Terminal;
import dev.epitrend.report.Report;
import dev.epitrend.run.InputSource;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.Request;
import dev.epitrend.run.RunRecord;
import dev.epitrend.run.RunRecord.Phase;
import dev.epitrend.store.WrittenTable;
import dev.epitrend.web.Web;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;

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
final class RunCommand extends JobsCommand {
    private static final Option<String> INGEST = Option.text(
                    "ingest", "NAME|URL", "Before the run, download this file into the first --input.")
            .repeatable();

    @Override
    List<Option<?>> options() {
        return Option.join(JobsCommand.OPTIONS, List.of(Request.MASTER, WaitOptions.WAIT_FOR, INGEST));
    }

    @Override
    ExitStatus run(Invocation invocation) {
        perform(jobs, invocation, Summary::print);
        return ExitStatus.DONE;
    }

    /** Tells of a run that succeeded in the given way. */
    void perform(List<String> jobWords, Invocation invocation, BiConsumer<RunRecord, Terminal> summary) {
        Request request = Request.of(jobWords, invocation.options(), offered());
        List<String> ingest = request.options().all(INGEST);
        boolean writesReport = request.options().get(REPORT);
        Storage storage = invocation.storage();
        Terminal terminal = invocation.terminal();
        Optional<DatabaseInput> database = DatabaseOptions.of(request.inputs(), invocation);
        try (Spark spark = DatabaseOptions.spark(invocation, storage)) {
            InputSource source = database.map(
                            rows -> InputSource.frame(rows.name(), () -> rows.rows(spark.newSqlSession(storage))))
                    .orElseGet(() -> InputSource.files(Adviser::text));
            Run run = new Run(request, source, spark, storage, terminal);
            if (request.options().find(WaitOptions.WAIT_FOR) != null) {
                run.add(Phase.WAIT, none -> WaitOptions.await(storage, invocation));
            }
            if (!ingest.isEmpty()) {
                Ingest fetch = new Ingest(
                        storage,
                        storage.address(request.inputs().get(0)),
                        spark,
                        request.measures().get(0).scan(),
                        new Download(Web.USUAL_TIMEOUT, invocation.environment(), terminal::notice),
                        terminal);
                run.add(Phase.INGEST, none -> fetch.all(ingest));
            }
            if (writesReport) {
                run.add(Phase.REPORT, written -> ReportCommand.write(storage.address(request.output()), invocation));
            }
            InfluxOptions.destination(invocation)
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
            MetricsOptions.gateway(String.join("+", request.jobs()), invocation)
                    .ifPresent(gateway -> gateway.push(RunMetrics.of(record)));
            if (record.failure() != null) {
                throw record.failure();
            }
            summary.accept(record, terminal);
            if (writesReport) {
                terminal.print("Report: " + storage.address(request.output()).child(Report.FILE));
            }
        }
    }
}
