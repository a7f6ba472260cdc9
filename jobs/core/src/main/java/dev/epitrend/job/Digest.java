package dev.epitrend.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the jobs of a run record beside their tables. */
public final class Digest {

    private final List<Section> closing = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    @Nullable
    Newest newest;

    @Nullable
    Topic topic;

    List<NewAlarm> newAlarms = List.of();

    public List<Section> closing() {
        return closing;
    }

    public Optional<Long> figure(String name) {
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .map(Figure::value)
                .findFirst();
    }

    public List<NewAlarm> newAlarms() {
        return newAlarms;
    }

    public List<Figure> figures() {
        return figures;
    }

    /** Null unless cases were read. */
    public @Nullable Newest newest() {
        return newest;
    }

    /** Null unless cases were read. */
    public @Nullable Topic topic() {
        return topic;
    }
}
