package dev.epitrend.cli;

import dev.epitrend.failure.ExitStatus;
import dev.epitrend.run.Run;
import dev.epitrend.run.RunRecord;
import dev.epitrend.run.RunRequest;
import dev.epitrend.run.Summary;
import dev.epitrend.spark.Spark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

    @Override
    ExitStatus run(Invocation invocation) {
        RunRequest request = arguments.request(spec);
        try (Spark spark = Spark.start(sparkArguments.options())) {
            RunRecord record =
                    new Run(request, spark, sparkArguments.conf.storage(invocation), invocation.terminal()).execute();
            if (record.failure() != null) {
                throw record.failure();
            }
            Summary.print(record, invocation.terminal());
        }
        return ExitStatus.DONE;
    }
}
