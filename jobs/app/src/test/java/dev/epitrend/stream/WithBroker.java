package dev.epitrend.stream;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Server;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A real broker, and a new topic for each test. */
abstract class WithBroker extends InWorkspace {
    static final String PASSWORD = "hunter2-for-kafka";
    static Object[] brokerArguments;
    static Server broker;
    static String address;
    static String saslAddress;

    final String topic = UUID.randomUUID().toString();

    @BeforeAll
    static void startBroker(@TempDir Path data) throws Exception {
        brokerArguments = new Object[] {data, Server.freePort(), Server.freePort(), Server.freePort(), PASSWORD};
        address = "127.0.0.1:" + brokerArguments[1];
        saslAddress = "127.0.0.1:" + brokerArguments[3];
        broker = Server.start("kafka", "KafkaServer", brokerArguments);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    Path live() {
        return space.root.resolve("live");
    }

    /** With this test's broker, topic and folder, unless the options name others. */
    List<String> stream(String... options) {
        var words = new ArrayList<>(List.of("stream"));
        words.addAll(List.of(options));
        Map.of("--kafka", address, "--topic", topic, "--output", live().toString())
                .forEach((name, value) -> {
                    if (!words.contains(name)) {
                        words.addAll(List.of(name, value));
                    }
                });
        return words;
    }

    Outcome once(String... options) {
        return Outcome.of(
                Map.of(),
                Stream.concat(stream(options).stream(), Stream.of("--once")).toList());
    }

    Outcome replay(String options) {
        var words = new ArrayList<>(
                List.of("replay", "--input", space.in.toString(), "--kafka", address, "--topic", topic));
        words.addAll(List.of(("--interval 0s " + options).split(" ")));
        return Outcome.of(Map.of(), words).succeeded();
    }

    boolean equalsTheBatch() throws IOException {
        var live = Workspace.tablesIn(live());
        var batch = space.tables();
        return Stream.of("moving_average.csv", "top_growth.csv", "trends.csv")
                .allMatch(name -> batch.get(name).equals(live.get(name)));
    }

    void runBatch(String options) {
        space.run(("moving-average top-growth trends " + options).strip()).succeeded();
    }

    void produce(List<ProducerRecord<byte[], byte[]>> records, int partitions) throws Exception {
        new Kafka(address, topic, Map.of()).createTopicIfMissing(Optional.of(partitions));

        try (var producer = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", address),
                new ByteArraySerializer(),
                new ByteArraySerializer())) {
            for (var receipt : records.stream().map(producer::send).toList()) {
                receipt.get();
            }
        }
    }
}
