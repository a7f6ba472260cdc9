package dev.epitrend.kubernetes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.client.dsl.base.ResourceDefinitionContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the two operators' SparkApplications differ. */
enum Operator {
    KUBEFLOW(
            "sparkoperator.k8s.io",
            "v1beta2",
            "arguments",
            "/applicationState/state",
            "/applicationState/errorMessage"),
    APACHE("spark.apache.org", "v1", "driverArgs", "/currentState/currentStateSummary", "/currentState/message");

    private static final Pattern GIVEN_UP =
            Pattern.compile("FAILED|SUBMISSION_FAILED|Failed|SchedulingFailure|.*TimedOut|DriverEvicted");

    private final String group;
    private final String version;
    private final String argumentsField;
    private final String statePointer;
    private final String messagePointer;

    Operator(String group, String version, String argumentsField, String statePointer, String messagePointer) {
        this.group = group;
        this.version = version;
        this.argumentsField = argumentsField;
        this.statePointer = statePointer;
        this.messagePointer = messagePointer;
    }

    static Operator of(JsonNode application) {
        return application.path("apiVersion").asText().startsWith(APACHE.group) ? APACHE : KUBEFLOW;
    }

    ResourceDefinitionContext resource() {
        return new ResourceDefinitionContext.Builder()
                .withGroup(group)
                .withVersion(version)
                .withKind("SparkApplication")
                .withPlural("sparkapplications")
                .withNamespaced(true)
                .build();
    }

    /** For kubectl, which needs the group where both operators are installed. */
    String resourceName() {
        return "sparkapplications." + group;
    }

    String argumentsField() {
        return argumentsField;
    }

    void fixExecutors(ObjectNode spec, int executors) {
        if (this == KUBEFLOW) {
            spec.withObjectProperty("executor").put("instances", executors);
            spec.remove("dynamicAllocation");
        } else {
            spec.withObjectProperty("sparkConf")
                    .put("spark.executor.instances", Integer.toString(executors))
                    .put("spark.dynamicAllocation.enabled", "false");
        }
    }

    String state(JsonNode status) {
        return status.at(statePointer).asText();
    }

    /** Why the operator has given the application up, if it has. */
    Optional<String> failure(JsonNode status) {
        return GIVEN_UP.matcher(state(status)).matches()
                ? Optional.of(status.at(messagePointer).asText())
                : Optional.empty();
    }
}
