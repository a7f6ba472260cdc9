package dev.epitrend.cli;

import dev.epitrend.option.Option;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.MeasureRequest;
import dev.epitrend.run.Request;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code submit} share: the jobs, and all that a run takes wherever it runs. */
abstract class JobsCommand extends BaseCommand {
    private static final int NAME_WIDTH = 18;

    static final Option<Boolean> REPORT = Option.flag("report", "Also write DIR/report.html.");

    static final List<Option<?>> OPTIONS = Option.join(
            List.of(
                    MeasureRequest.INPUT,
                    Request.OUTPUT,
                    Request.FORMAT,
                    REPORT,
                    ReportCommand.TITLE,
                    ReportCommand.MEASURE_NAME),
            DatabaseOptions.OPTIONS,
            MetricsOptions.OPTIONS,
            InfluxOptions.OPTIONS,
            Request.OPTIONS);

    @Parameters(
            arity = "1..*",
            paramLabel = "JOB",
            description = "The name of a job, or all for every job that suits the inputs.")
    List<String> jobs = new ArrayList<>();

    @Override
    final List<String> moreHelp() {
        List<String> lines = new ArrayList<>(List.of("%nJobs:"));
        Jobs.ALL.forEach(job -> lines.add("  " + job.name()
                + " ".repeat(Math.max(1, NAME_WIDTH - job.name().length())) + job.help()));
        lines.add("");
        return lines;
    }
}
