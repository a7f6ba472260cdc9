package dev.epitrend.cli;

import dev.epitrend.generate.Generator;
import dev.epitrend.kubernetes.Credentials;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.Deadline;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.resource.Resources;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.run.Request;
import dev.epitrend.s3.S3Buckets;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "Prepare new storage, InfluxDB and passwords. The Helm chart runs this.",
        customSynopsis = "epitrend setup [--credentials NAME] [--output DIR] [OPTIONS]",
        footer = {"  epitrend setup --output s3://epitrend --demo"})
final class SetupCommand extends BaseCommand {
    private static final Option<String> OUTPUT =
            Option.text("output", "DIR", "The root of the storage. The file _ready is written there at the end.");

    private static final Option<String> MARK = Option.text("mark", "FILE", "Write this file too at the end.");

    private static final Option<String> CREDENTIALS =
            Option.text("credentials", "NAME", "Create this Kubernetes Secret with new passwords, unless it exists.");

    private static final Option<Boolean> CREATE_BUCKET =
            Option.flag("create-bucket", "Create the bucket if it is missing.");

    private static final Option<Boolean> DEMO = Option.flag("demo", "Write the demo's made-up files into DIR.");

    @Override
    List<Option<?>> options() {
        return Option.join(
                List.of(OUTPUT, MARK, CREDENTIALS, CREATE_BUCKET, DEMO), InfluxOptions.OPTIONS, List.of(Request.CONF));
    }

    @Override
    ExitStatus run(Invocation invocation) {
        Arguments options = invocation.options();
        String output = options.find(OUTPUT);
        String secret = options.find(CREDENTIALS);
        if (output == null && secret == null) {
            throw Failure.usage("give --output, --credentials or both\nSee epitrend setup --help");
        }
        if (secret != null) {

            patiently(
                    invocation,
                    () -> invocation
                            .terminal()
                            .print("The Secret " + secret
                                    + (Credentials.createIfMissing(secret) ? " was created" : " exists already")));
        }
        if (output != null) {
            prepare(invocation.storage(), output, invocation);
        }
        return ExitStatus.DONE;
    }

    private static void prepare(Storage storage, String folder, Invocation invocation) {
        Address root = storage.address(folder);
        patiently(invocation, () -> {
            if (invocation.options().get(CREATE_BUCKET)) {
                S3Buckets.createIfMissing(storage, root);
            }
            root.checkReachable();
        });
        if (invocation.options().get(DEMO)) {
            Generator.writeDemo(root);
        }
        InfluxOptions.api(invocation).ifPresent(api -> {
            String password = invocation.environment().get("INFLUX_READER_PASSWORD");
            if (password == null) {
                throw Failure.usage("set INFLUX_READER_PASSWORD, the password of the read-only user \"reader\"");
            }
            patiently(invocation, () -> api.setUp("reader", password));
        });
        root.child("_ready").replaceText(Resources.version() + "\n");
        String mark = invocation.options().find(MARK);
        if (mark != null) {
            storage.address(mark).replaceText(Resources.version() + "\n");
        }
        invocation.terminal().print(root + " is ready");
    }

    /** The servers and this command's own rights may be created after it. */
    private static void patiently(Invocation invocation, Runnable step) {
        Deadline.keepTrying(WaitOptions.PATIENCE, invocation.terminal()::notice, step);
    }
}
