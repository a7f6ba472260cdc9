package dev.epitrend.cli;

import dev.epitrend.inspect.advice.Adviser;
import dev.epitrend.platform.failure.Bounds;
import dev.epitrend.platform.failure.ExitStatus;
import dev.epitrend.platform.spark.Spark;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.stream.Replay;
import dev.epitrend.stream.ReplayInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Publish a file of cases to Kafka, a day at a time.",
        customSynopsis = "epitrend replay --input PATH --kafka HOST:PORT --topic NAME [OPTIONS]",
        footer = {
            "  epitrend replay --input who.csv --kafka localhost:9092 --topic cases",
            "  epitrend replay --input who.csv --kafka localhost:9092 --topic cases --interval 0s --to 2020-06-30"
        })
final class ReplayCommand extends BaseCommand {
    private static final int MOST_PARTITIONS = 10_000;

    @Option(
            names = "--input",
            required = true,
            paramLabel = "PATH",
            description = "A file, folder or glob. Repeatable.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    final KafkaArguments kafka = new KafkaArguments();

    @Option(
            names = "--interval",
            paramLabel = "TIME",
            description = "The pause between two days, or 0s for none (default: 5s).")
    Duration interval = Duration.ofSeconds(5);

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "How many partitions the topic gets if it must be created (default: the broker's).")
    @Nullable
    Integer partitions;

    @Mixin
    final SparkArguments sparkArguments = new SparkArguments();

    @Override
    List<dev.epitrend.option.Option<?>> declared() {
        return ScanOptions.OPTIONS;
    }

    @Override
    ExitStatus run(Invocation invocation) {
        Storage storage = sparkArguments.conf.storage(invocation);
        ScanOptions options = ScanOptions.of(given());
        Optional<Integer> count =
                Optional.ofNullable(partitions).map(given -> Bounds.within("--partitions", given, 1, MOST_PARTITIONS));
        Replay replay = new Replay(kafka.kafka(storage), interval, invocation.terminal());
        try (Spark spark = new Spark(sparkArguments.options())) {
            spark.startInBackground();
            replay.checkReachable();
            try (ReplayInput input =
                    new ReplayInput(inputs, options, Adviser::text, storage, spark, invocation.terminal())) {
                replay.publish(input, count);
            }
        }
        return ExitStatus.DONE;
    }
}
