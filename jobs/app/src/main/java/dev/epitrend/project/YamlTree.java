package dev.epitrend.project;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Wording;
import java.io.StringReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A YAML text as nodes, in which every value is the text that was typed. No tag makes an object. */
final class YamlTree {
    static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 12;
    private static final String MERGE = "<<";

    /** A key with its value. */
    record Entry(String key, Node at, Node value) {}

    private final String file;
    private final String text;
    private long room = 2L * MOST_BYTES;

    YamlTree(String file, String text) {
        this.file = file;
        this.text = text;
    }

    /** None for a text of comments alone. */
    Optional<Node> root() {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        limits.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            Optional<Node> root = Optional.ofNullable(new Yaml(limits).compose(new StringReader(text)));
            root.ifPresent(node -> measure(node, 0));
            return root;
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark().getLine();
            int begun = e.getContextMark() == null ? line : e.getContextMark().getLine();
            throw Failure.usage(
                    place(line) + ": " + e.getProblem().replaceAll("\\s+", " ")
                            + (begun == line ? "" : ", in what begins on line " + (begun + 1))
                            + "; indent with spaces, and put quotes around a value that begins with * @ % or has : # { } [ ] in it");
        } catch (YAMLException e) {
            throw Failure.usage(file
                    + (e instanceof org.yaml.snakeyaml.reader.ReaderException
                            ? " has a character that YAML does not allow; save it as UTF-8 text"
                            : " is nested more than " + DEEPEST
                                    + " deep, which no project is; check its brackets and its indentation"));
        }
    }

    /** Walks the tree as it would be with every alias written out. */
    private void measure(Node node, int depth) {
        room -= 1 + (node instanceof ScalarNode scalar ? scalar.getValue().length() : 0);
        if (room < 0 || depth > DEEPEST) {
            throw wrong(
                    node, "its aliases multiply or hold themselves; write the values out, or set them once at the top");
        }
        if (node instanceof SequenceNode list) {
            list.getValue().forEach(item -> measure(item, depth + 1));
        } else if (node instanceof MappingNode map) {
            for (NodeTuple pair : map.getValue()) {
                measure(pair.getKeyNode(), depth + 1);
                measure(pair.getValueNode(), depth + 1);
            }
        }
    }

    /** Its own, and then those that it takes from others with {@code <<}. Fails if a key is repeated. */
    Collection<Entry> entries(Node node, String expected) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode map) {
            for (NodeTuple pair : map.getValue()) {
                String key = text(pair.getKeyNode(), "a key is a plain name");
                Entry earlier = entries.put(key, new Entry(key, pair.getKeyNode(), pair.getValueNode()));
                if (earlier != null) {
                    throw wrong(
                            pair.getKeyNode(),
                            Wording.quote(key) + " is already set on line "
                                    + (earlier.at().getStartMark().getLine() + 1)
                                    + "; leave one out, or give several values as a list, such as [a, b]");
                }
            }
        } else if (!isEmpty(node)) {
            throw wrong(node, "expected " + expected);
        }
        Entry merged = entries.remove(MERGE);
        if (merged != null) {
            items(merged.value())
                    .forEach(other ->
                            entries(other, expected).forEach(entry -> entries.putIfAbsent(entry.key(), entry)));
        }
        return entries.values();
    }

    /** A single value counts as a list of one. */
    static List<Node> items(Node node) {
        return node instanceof SequenceNode list ? list.getValue() : List.of(node);
    }

    static boolean isEmpty(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    String text(Node node, String otherwise) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw wrong(node, otherwise);
    }

    String place(Node node) {
        return place(node.getStartMark().getLine());
    }

    private String place(int line) {
        return file + ", line " + (line + 1);
    }

    Failure wrong(Node node, String what) {
        return Failure.usage(place(node) + ": " + what);
    }
}
