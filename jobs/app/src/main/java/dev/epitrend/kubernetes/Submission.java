package dev.epitrend.kubernetes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** One SparkApplication: the release's template with a name of its own and the user's arguments. */
final class Submission {
    static final String NAME_SLOT = "submitted-run-name";

    /** Leaves room in a label's 63 characters for what Spark and the operator append. */
    private static final int LONGEST_PREFIX = 24;

    private final String name;
    private final ObjectNode application;
    private final Operator operator;

    Submission(Release release, String template) {
        String prefix = release.name()
                .substring(0, Math.min(release.name().length(), LONGEST_PREFIX))
                .replace('.', '-');
        this.name = prefix + "-" + template + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        this.application = new KubernetesSerialization()
                .unmarshal(release.application(template).replace(NAME_SLOT, name), ObjectNode.class);
        this.operator = Operator.of(application);
    }

    String name() {
        return name;
    }

    Operator operator() {
        return operator;
    }

    /** The template's own arguments come before the user's, which so win. */
    ObjectNode application(SubmitRequest request, Transfer transfer) {
        ObjectNode result = application.deepCopy();
        ObjectNode spec = result.withObjectProperty("spec");
        ArrayNode arguments = spec.withArrayProperty(operator.argumentsField());
        request.words()
                .apply(transfer.carried())
                // Kubernetes would fill $(NAME) in from the pod's environment, where the keys are.
                .forEach(argument -> arguments.add(argument.replace("$", "$$")));
        if (transfer.isSmall()) {
            for (String role : List.of("driver", "executor")) {
                spec.withObjectProperty("sparkConf")
                        .putIfAbsent("spark." + role + ".defaultJavaOptions", spec.textNode("-XX:TieredStopAtLevel=1"));
            }
        }
        request.conf().forEach((key, value) -> operator.configure(spec, key, value));
        operator.allowToStart(spec, request.patience());
        if (request.executors() != null) {
            operator.fixExecutors(spec, request.executors());
        }
        return result;
    }
}
