package dev.epitrend.cli;

import dev.epitrend.kubernetes.Submit;
import dev.epitrend.kubernetes.SubmitRequest;
import dev.epitrend.kubernetes.SubmitRequest.Mode;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.run.MeasureRequest;
import dev.epitrend.run.Request;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;

@Command(
        description = "Run jobs on Kubernetes, with the settings of an installed release.",
        customSynopsis = "epitrend submit JOB... --input PATH [--input PATH...] --output DIR [OPTIONS]",
        footer = {
            "  epitrend submit all --input downloads --output out --executors 2",
            "  epitrend submit top-growth --input s3://epitrend/who --output s3://epitrend/tables --detach",
            "  epitrend submit all --input who.csv --output out --namespace health --dry-run"
        })
final class SubmitCommand extends JobsCommand {
    private static final int MOST_EXECUTORS = 10_000;

    private static final Option<String> NAMESPACE = Option.text(
                    "namespace", "NAME", "The namespace (default: the context's).")
            .with(Option.Trait.ABBREVIATED);

    private static final Option<String> CONTEXT =
            Option.text("context", "NAME", "The kubeconfig's context (default: the current one).");

    private static final Option<String> RELEASE =
            Option.text("release", "NAME", "The Helm release (default: the namespace's only one).");

    /** For the chart's CronJobs. */
    private static final Option<String> TEMPLATE =
            Option.text("template", "", "").byDefault("submit").with(Option.Trait.HIDDEN);

    private static final Option<Integer> EXECUTORS = Option.of(
            "executors",
            "N",
            Parsers.within(0, MOST_EXECUTORS),
            "A fixed number of executors; with 0, the driver's pod does the work (default: as in the release).");

    private static final Option<Duration> START_TIMEOUT = Option.of(
                    "start-timeout", "TIME", Parsers::duration, "How long the pods may take to start (default: 3m).")
            .byDefault("3m");

    private static final Option<Boolean> DETACH =
            Option.flag("detach", "Print the application's name, and do not wait.");

    private static final Option<Boolean> DRY_RUN =
            Option.flag("dry-run", "Print the SparkApplication, and change nothing.");

    @Override
    List<Option<?>> options() {
        return Option.join(
                List.of(NAMESPACE, CONTEXT, RELEASE, TEMPLATE, EXECUTORS, START_TIMEOUT, DETACH, DRY_RUN),
                JobsCommand.OPTIONS);
    }

    @Override
    ExitStatus run(Invocation invocation) {
        Arguments options = invocation.options();
        Request run = Request.of(jobs, options, offered());
        Map<String, String> conf = options.settings(Request.CONF);
        boolean detach = options.get(DETACH);
        DatabaseOptions.of(run.inputs(), invocation);
        if (detach && Storage.isLocal(run.output())) {
            throw Failure.usage("with --detach nothing can be downloaded; give an --output on S3");
        }
        conf.keySet().stream().filter(Secrets::isSecret).findFirst().ifPresent(name -> {
            throw Failure.usage("--conf " + name
                    + " would show in the SparkApplication and the operator's log; put it in the release's Secret");
        });
        SubmitRequest request = new SubmitRequest(
                run.jobs(),
                run.inputs(),
                run.output(),
                files(options),
                runOptions(options),
                conf,
                new SubmitRequest.Target(options.find(CONTEXT), options.find(NAMESPACE), options.find(RELEASE)),
                options.get(TEMPLATE),
                options.find(EXECUTORS),
                options.get(START_TIMEOUT),
                options.get(DRY_RUN) ? Mode.DRY_RUN : detach ? Mode.DETACH : Mode.FOLLOW);
        return Submit.run(request, invocation.environment(), invocation.terminal());
    }

    /** The given options that {@code run} also has, but for those that the submission rewrites. */
    private static List<String> runOptions(Arguments options) {
        return options.without(List.of(MeasureRequest.INPUT, Request.OUTPUT, Request.CONF))
                .singleWords(Option.join(JobsCommand.OPTIONS, List.of(VERBOSE)).stream()
                        .filter(option -> !option.is(Option.Trait.NAMES_FILE))
                        .toList());
    }

    /** By the option that names them. */
    private static Map<String, List<String>> files(Arguments options) {
        Map<String, List<String>> files = new TreeMap<>();
        JobsCommand.OPTIONS.stream()
                .filter(option -> option.is(Option.Trait.NAMES_FILE))
                .forEach(
                        option -> files.put(option.toString(), options.given().getOrDefault(option.name(), List.of())));
        files.put(DatabaseOptions.JARS.toString(), options.listed(DatabaseOptions.JARS));
        return files;
    }
}
