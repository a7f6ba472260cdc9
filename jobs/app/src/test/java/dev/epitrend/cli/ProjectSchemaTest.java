package dev.epitrend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.epitrend.job.Job;
import dev.epitrend.option.Option;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.layout.Role;
import dev.epitrend.read.layout.TableArguments;
import dev.epitrend.run.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the project file's JSON Schema equal to the options. With -Dreference.write, it writes the file. */
class ProjectSchemaTest {
    private static final Path FILE = Path.of("../../docs/project.schema.json");
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void theSchemaIsCurrent() throws IOException {
        ObjectNode schema = JSON.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "An epitrend project");
        schema.setAll(keys(JobsCommand.KEYS.all()));
        schema.withObjectProperty("properties")
                .putObject("measures")
                .put("description", "Each measure by its name, with the keys in which it differs from the top.")
                .put("type", "object")
                .set("additionalProperties", keys(JobsCommand.KEYS.ofMeasure()));
        ObjectNode definitions = schema.putObject("definitions");
        definitions
                .putObject("text")
                .putArray("type")
                .add("string")
                .add("number")
                .add("boolean");
        ObjectNode job = JSON.createObjectNode();
        job.set(
                "enum",
                JSON.valueToTree(Stream.concat(
                                Stream.of(Jobs.EVERY_JOB), Jobs.ALL.stream().map(Job::name))
                        .toList()));
        definitions.set(
                "jobs",
                oneOrMore(job, Integer.MAX_VALUE)
                        .put("description", "The jobs to run (default: all that suit the input)."));
        JobsCommand.KEYS
                .all()
                .forEach(option -> definitions.set(option.name(), values(option).put("description", option.help())));

        var text = new StringJoiner(",\n", "{\n", "\n}\n");
        schema.properties()
                .forEach(part -> text.add("  \"%s\": %s"
                        .formatted(
                                part.getKey(),
                                !part.getValue().isObject()
                                        ? part.getValue()
                                        : part.getValue().properties().stream()
                                                .map(each -> "    \"%s\": %s".formatted(each.getKey(), each.getValue()))
                                                .collect(Collectors.joining(",\n", "{\n", "\n  }")))));
        if (Boolean.getBoolean("reference.write")) {
            Files.writeString(FILE, text.toString());
        }
        assertThat(FILE).as("add -Dreference.write to bring it up to date").hasContent(text.toString());
    }

    private static ObjectNode keys(List<Option<?>> options) {
        ObjectNode keys = JSON.createObjectNode().put("additionalProperties", false);
        keys.putArray("type").add("object").add("null");
        Stream.concat(Stream.of("jobs"), options.stream().map(Option::name))
                .forEach(name -> keys.withObjectProperty("properties").set(name, reference(name)));
        return keys;
    }

    private static ObjectNode values(Option<?> option) {
        ObjectNode one = option.form() == Option.Form.FLAG
                ? JSON.createObjectNode().put("type", "boolean")
                : option.choices().isEmpty()
                        ? reference("text")
                        : JSON.createObjectNode().set("enum", JSON.valueToTree(option.choices()));
        if (option.takesPairs()) {
            ObjectNode pairs = JSON.createObjectNode()
                    .put("type", "object")
                    .set("additionalProperties", oneOrMore(reference("text"), Integer.MAX_VALUE));
            if (option.equals(TableArguments.COLUMNS)) {
                pairs.put("additionalProperties", false);
                Stream.of(Role.values())
                        .forEach(role ->
                                pairs.withObjectProperty("properties").set(Wording.word(role), reference("text")));
            }
            one = JSON.createObjectNode()
                    .set("anyOf", JSON.createArrayNode().add(one).add(pairs));
        }
        return oneOrMore(
                one, option.form() == Option.Form.REPEATABLE || option.label().contains(",") ? Integer.MAX_VALUE : 1);
    }

    private static ObjectNode oneOrMore(ObjectNode one, int most) {
        ObjectNode list = JSON.createObjectNode().put("type", "array").set("items", one);
        return JSON.createObjectNode()
                .set("anyOf", JSON.createArrayNode().add(one).add(most == 1 ? list.put("maxItems", 1) : list));
    }

    private static ObjectNode reference(String name) {
        return JSON.createObjectNode().put("$ref", "#/definitions/" + name);
    }
}
