package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A choice that the table leaves open. The likeliest answer comes first. */
public record Question(String text, List<Answer> answers) {
    /** The options that make the choice, and what speaks for it. */
    public record Answer(List<String> words, String reason) {
        public String typed() {
            return words.stream().map(Shell::word).collect(Collectors.joining(" "));
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(text));
        answers.forEach(answer -> lines.add("  " + lines.size() + ". " + answer.typed() + "   " + answer.reason()));
        return lines;
    }
}
