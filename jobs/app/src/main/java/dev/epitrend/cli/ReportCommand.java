package dev.epitrend.cli;

import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Write DIR/report.html, a bulletin in one file that works offline.",
        customSynopsis = "epitrend report --tables DIR [OPTIONS]",
        footer = {
            "  epitrend report --tables out",
            "  epitrend report --tables out --title 'Influenza this week' --measure-name admissions"
        })
final class ReportCommand extends BaseCommand {
    @Mixin
    final TablesArguments tables = new TablesArguments();

    @Mixin
    final ReportArguments report = new ReportArguments();

    @Override
    ExitStatus run(Invocation invocation) {
        invocation
                .terminal()
                .print("Wrote "
                        + Report.write(tables.address(invocation), report.wishes(), invocation.terminal()::notice));
        return ExitStatus.DONE;
    }
}
