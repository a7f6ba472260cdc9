package dev.epitrend.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.Eventually;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Launched;
import dev.epitrend.testing.Outcome;
import dev.epitrend.testing.Sample;
import dev.epitrend.testing.Server;
import dev.epitrend.testing.WebStub;
import dev.epitrend.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real broker. */
class StreamIT extends InWorkspace {
    private static final String PASSWORD = "hunter2-for-kafka";
    private static final LocalDate FIRST = LocalDate.of(2020, 3, 1);
    private static Object[] brokerArguments;
    private static Server broker;
    private static String address;
    private static String saslAddress;

    private final String topic = UUID.randomUUID().toString();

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

    private Path live() {
        return space.root.resolve("live");
    }

    /** A later option replaces an earlier one. */
    private List<String> stream(String... options) {
        return Stream.concat(
                        Stream.of("stream", "--kafka", address, "--topic", topic, "--output", live().toString()),
                        Stream.of(options))
                .toList();
    }

    private Outcome once(String... options) {
        return Outcome.of(
                Map.of(),
                Stream.concat(stream(options).stream(), Stream.of("--once")).toList());
    }

    private Outcome replay(String options) {
        var words = new ArrayList<>(
                List.of("replay", "--input", space.in.toString(), "--kafka", address, "--topic", topic));
        words.addAll(List.of(("--interval 0s " + options).split(" ")));
        return Outcome.of(Map.of(), words).succeeded();
    }

    private boolean equalsTheBatch() throws IOException {
        var live = Workspace.tablesIn(live());
        var batch = space.tables();
        return Stream.of("moving_average.csv", "top_growth.csv")
                .allMatch(name -> batch.get(name).equals(live.get(name)));
    }

    private void runBatch(String options) {
        space.run(("moving-average top-growth " + options).strip()).succeeded();
    }

    @Test
    void aReplayedFileGivesTheBatchTablesAndGoesOnFromItsCheckpoint() throws Exception {
        space.write("a.csv", Sample.of("jhu").withCell(1, 12, "3").csv());
        assertThat(replay("--to 2020-03-09 --partitions 3").out()).contains("36 messages");
        try (var gateway = new WebStub(WebStub.reply(200, ""))) {
            assertThat(once("--pushgateway", gateway.url()).succeeded().out()).contains("Top growth on 2020-03-09");
            assertThat(gateway.requests.get(gateway.requests.size() - 1).body())
                    .contains(
                            "stream_accepted_messages 36.0",
                            "stream_rejected_messages 0.0",
                            "stream_lag_messages 0.0",
                            "stream_newest_day_timestamp_seconds 1.583712E9");
        }
        runBatch("--to 2020-03-09");
        assertThat(equalsTheBatch()).isTrue();

        replay("--from 2020-03-10");
        assertThat(once().succeeded().out()).contains("24 messages accepted");
        runBatch("");
        assertThat(equalsTheBatch()).isTrue();

        once("--window", "3").failed(2, "was made with --window 7, not 3");
        new Kafka(address, topic + "-other", Map.of()).createTopicIfMissing(Optional.empty());
        once("--topic", topic + "-other").failed(2, "was made with --topic " + topic);
    }

    private record Sent(String country, int day, String count) {
        ProducerRecord<byte[], byte[]> to(String topic) {
            String json = "{\"dateReported\":\"%s\",\"countryName\":\"%s\",\"newCases\":%s}"
                    .formatted(FIRST.plusDays(day), country, count);
            return new ProducerRecord<>(topic, country.getBytes(UTF_8), json.getBytes(UTF_8));
        }
    }

    /** Each day's countries in any order, with gaps, repeats, revisions on both sides of the limit, and nonsense. */
    private static List<Sent> untidy(Random random) {
        var messages = new ArrayList<Sent>();
        for (int day = 0; day < 120; day++) {
            var today = new ArrayList<Sent>();
            for (int country = 0; country < 25; country++) {
                var sent = new Sent(
                        "C" + country, day, random.nextInt(30) == 0 ? "null" : "" + (random.nextInt(500) - 10));
                today.addAll(Collections.nCopies(List.of(0, 1, 1, 1, 2).get(random.nextInt(5)), sent));
                if (random.nextInt(4) == 0) {
                    today.add(new Sent(sent.country, day - random.nextInt(20), "" + random.nextInt(500)));
                }
            }
            today.add(day % 2 == 0 ? new Sent("C1", day, "\"many\"") : new Sent("C2", 60_000, "1"));
            Collections.shuffle(today, random);
            messages.addAll(today);
        }
        return messages;
    }

    /** Applies the contract's rules by itself, and runs the batch on what they accept. Returns how many they reject. */
    private int runBatchOnAccepted(List<Sent> messages) throws IOException {
        var newest = new HashMap<String, Integer>();
        var rows = new HashMap<String, String>();
        int rejected = 0;
        for (Sent sent : messages) {
            if (sent.count.contains("many")
                    || sent.day == 60_000
                    || newest.getOrDefault(sent.country, sent.day) - sent.day > 14) {
                rejected++;
            } else {
                newest.merge(sent.country, sent.day, Math::max);
                rows.put(FIRST.plusDays(sent.day) + "," + sent.country, sent.count);
            }
        }
        space.write(
                "a.csv",
                rows.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining("", "date,location,new_cases\n", "")));
        runBatch("");
        return rejected;
    }

    private void send(List<Sent> messages) throws Exception {
        new Kafka(address, topic, Map.of()).createTopicIfMissing(Optional.of(4));
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (var receipt :
                    messages.stream().map(sent -> producer.send(sent.to(topic))).toList()) {
                receipt.get();
            }
        }
    }

    @Test
    void untidyMessagesAndTwoKillsGiveTheBatchTables() throws Exception {
        List<Sent> messages = untidy(new Random(7));
        int quarter = messages.size() / 4;
        // First while a batch writes its ledger, and then when it has written it and Spark has not yet been told.
        List<String> killAt = List.of("counts/1", "counts/2/parts");
        send(messages.subList(0, quarter));
        once().succeeded();
        for (int kill = 0; kill < 2; kill++) {
            send(messages.subList((kill + 1) * quarter, (kill + 2) * quarter));
            Path sign = live().resolve("_checkpoint").resolve(killAt.get(kill));
            Launched running = Launched.start(Map.of(), stream());
            try {
                Eventually.holds(
                        sign.toString(),
                        () -> Files.exists(sign) || !running.process().isAlive());
                assertThat(running.process().isAlive())
                        .as(Files.readString(running.err()))
                        .isTrue();
            } finally {
                running.kill();
            }
        }
        send(messages.subList(3 * quarter, messages.size()));
        once().succeeded();

        int rejected = runBatchOnAccepted(messages);
        assertThat(equalsTheBatch()).isTrue();
        assertThat(Files.readAllLines(live().resolve("rejected.csv")))
                .hasSize(1 + rejected)
                .doesNotHaveDuplicates()
                .anyMatch(row -> row.startsWith("late: "))
                .anyMatch(row -> row.startsWith("unreadable: "))
                .anyMatch(row -> row.startsWith("dated after tomorrow"));
    }

    @Test
    void survivesARestartOfTheBroker() throws Exception {
        space.write("a.csv", Sample.of("who").csv());
        replay("--to 2020-03-09");
        Launched running = Launched.start(Map.of(), stream());
        try {
            running.awaitOutput("Top growth on 2020-03-09");
            broker.close();
            broker = Server.start("kafka", "KafkaServer", brokerArguments);
            replay("--from 2020-03-10");
            running.awaitOutput("Top growth on 2020-03-17");
            runBatch("");
            Eventually.holds("the tables", this::equalsTheBatch);
        } finally {
            running.kill();
        }
    }

    @Test
    void aBrokerThatIsUnreachableAtTheStart() throws Exception {
        long start = System.nanoTime();
        Launched.start(Map.of(), stream("--kafka", "127.0.0.1:" + Server.freePort()))
                .await()
                .failed(1, "cannot use Kafka at");
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(30));
    }

    @Test
    void logsInWithSaslAndShowsThePasswordNowhere() throws Exception {
        space.write("a.csv", Sample.of("who").csv());
        replay("");
        String login =
                "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username=\"test\" password=\"%s\";";
        Path file = Files.writeString(
                space.root.resolve("client.properties"), "security.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\n");
        Function<String, List<String>> withPassword = password -> stream(
                "--once",
                "--kafka",
                saslAddress,
                "--kafka-config",
                file.toString(),
                "--kafka-option",
                login.formatted(password));

        assertThat(Outcome.of(Map.of(), withPassword.apply("wrong-guess"))
                        .failed(1, "Authentication failed")
                        .err())
                .doesNotContain("wrong-guess");
        var verbose = Stream.concat(withPassword.apply(PASSWORD).stream(), Stream.of("--verbose"))
                .toList();
        Outcome outcome = Launched.start(Map.of(), verbose).await().succeeded();
        assertThat(outcome.err()).contains("SASL_PLAINTEXT").doesNotContain(PASSWORD);
        runBatch("");
        assertThat(equalsTheBatch()).isTrue();
        try (var files = Files.walk(live())) {
            assertThat(files.filter(Files::isRegularFile))
                    .map(each -> Files.readString(each, ISO_8859_1))
                    .noneMatch(text -> text.contains(PASSWORD));
        }
    }
}
