package dev.epitrend.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.utils.Time;

/** One Kafka broker in KRaft mode on loopback. Started again on the same folder, it still has its topics. */
public final class KafkaServer {
    private static final String CLUSTER_ID = "ZXBpdHJlbmQtdGVzdGluZw";

    private KafkaServer() {}

    /** Arguments: folder for the data, port, controller's port; optionally a SASL port and user "test"'s password. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Properties settings = new Properties();
        // Another address only inside a pod of the test cluster.
        String address = System.getProperty("kafka.host", "127.0.0.1") + ":" + arguments[1];
        String listeners = "PLAINTEXT://" + address;
        if (arguments.length > 3) {
            listeners += ",SASL_PLAINTEXT://127.0.0.1:" + arguments[3];
            settings.setProperty("sasl.enabled.mechanisms", "PLAIN");
            settings.setProperty(
                    "listener.name.sasl_plaintext.plain.sasl.jaas.config",
                    "org.apache.kafka.common.security.plain.PlainLoginModule required user_test=\"" + arguments[4]
                            + "\";");
        }
        settings.setProperty("listeners", listeners + ",CONTROLLER://127.0.0.1:" + arguments[2]);
        settings.setProperty("advertised.listeners", listeners);
        settings.setProperty(
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("controller.quorum.voters", "1@127.0.0.1:" + arguments[2]);
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("log.dirs", folder.resolve("log").toString());
        settings.setProperty("auto.create.topics.enable", "false");
        settings.setProperty("offsets.topic.replication.factor", "1");

        Path file = folder.resolve("server.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        StorageTool.execute(
                new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", file.toString()},
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.startup();
        System.out.println("ready on " + address);
        server.awaitShutdown();
    }
}
