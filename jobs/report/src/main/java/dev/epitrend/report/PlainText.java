package dev.epitrend.report;

import dev.epitrend.report.message.KeyMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays the key messages out as text: for the terminal, and as Markdown that reads well unrendered. */
final class PlainText {
    /** What Markdown could take for emphasis, code, a link, a tag or an entity. "<5" is none of those. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]~|]|<(?![\\d ])|&(?=#?\\w+;)|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

    /** What would begin a heading, a quotation or a list. */
    private static final Pattern LINE_START = Pattern.compile("^(\\d*)([#>+=-]|(?<=\\d)[.)](?= ))");

    private PlainText() {}

    static String markdown(KeyMessages key) {
        List<String> blocks = new ArrayList<>(List.of("# " + escaped(key.title()), escaped(key.period())));
        key.warnings().forEach(warning -> blocks.add("**" + escaped(warning) + "**"));
        for (KeyMessages.Message message : key.messages()) {
            String verdict = "**" + escaped(message.verdict()) + "**";
            List<String> points =
                    message.points().stream().map(PlainText::escaped).toList();
            if (key.listed()) {
                blocks.add(verdict);
                blocks.add(points.stream().map(point -> "- " + point).collect(Collectors.joining("\n")));
            } else {
                blocks.add((verdict + " " + String.join(" ", points)).strip());
            }
        }
        blocks.add(escaped(String.join(" ", key.closing())));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String escaped(String text) {
        String inline = MARKUP.matcher(text).replaceAll("\\\\$0");
        // In a chat, a name such as @here would call people.
        inline = inline.replaceAll("(?<!\\S)@", "@\u200b");
        return LINE_START
                .matcher(inline)
                .replaceFirst(
                        start -> start.group(1).isEmpty() || start.group(2).matches("[.)]") ? "$1\\\\$2" : "$0");
    }

    /** Each sentence stays on one line, so that it can be searched for and copied. None if there is nothing to say. */
    static List<String> lines(KeyMessages key) {
        List<String> lines = new ArrayList<>();
        for (KeyMessages.Message message : key.messages()) {
            lines.add(message.verdict());
            message.points().forEach(point -> lines.add("  " + point));
        }
        lines.addAll(key.closing());
        if (!lines.isEmpty() && !key.period().isEmpty()) {
            lines.add(0, key.period());
        }
        return lines;
    }
}
