package dev.epitrend.report.explorer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers things in the order in which they are first named, so that the page holds each once. */
final class Index<T> {
    private final Map<T, Integer> numbers = new LinkedHashMap<>();

    int of(T thing) {
        return numbers.computeIfAbsent(thing, unseen -> numbers.size());
    }

    List<T> all() {
        return List.copyOf(numbers.keySet());
    }
}
