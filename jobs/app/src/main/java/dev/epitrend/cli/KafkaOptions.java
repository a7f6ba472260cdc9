package dev.epitrend.cli;

import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import dev.epitrend.stream.Kafka;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The topic, and how its brokers are reached. */
final class KafkaOptions {
    private static final Option<String> KAFKA = Option.text("kafka", "HOST:PORT", "The brokers, separated by commas.")
            .with(Option.Trait.REQUIRED);

    private static final Option<String> TOPIC =
            Option.text("topic", "NAME", "The topic.").with(Option.Trait.REQUIRED);

    private static final Option<Map.Entry<String, String>> KAFKA_OPTION = Option.of(
                    "kafka-option",
                    "K=V",
                    Parsers::setting,
                    "A setting of Kafka's client, such as security.protocol=SSL.")
            .repeatable()
            .with(Option.Trait.SECRET);

    private static final Option<String> KAFKA_CONFIG = Option.text(
            "kafka-config", "FILE", "A properties file with settings of Kafka's client. Put passwords here.");

    static final List<Option<?>> OPTIONS = List.of(KAFKA, TOPIC, KAFKA_OPTION, KAFKA_CONFIG);

    private KafkaOptions() {}

    static Kafka kafka(Arguments options, Storage storage) {
        String topic = options.get(TOPIC);
        String file = options.find(KAFKA_CONFIG);
        if (!topic.matches("[\\w.-]{1,249}")) {
            throw Failure.usage("--topic takes letters, digits, _ . and - only");
        }
        Map<String, String> settings = file == null ? new HashMap<>() : read(storage.address(file));
        settings.putAll(options.settings(KAFKA_OPTION));
        return new Kafka(options.get(KAFKA), topic, settings);
    }

    private static Map<String, String> read(Address file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(
                    file.readText().orElseThrow(() -> Failure.usage("--kafka-config " + file + " does not exist"))));
        } catch (IOException | IllegalArgumentException e) {
            throw Failure.usage("--kafka-config " + file + " is not a properties file: " + Failure.reason(e));
        }
        Map<String, String> settings = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> settings.put(name, properties.getProperty(name)));
        return settings;
    }
}
