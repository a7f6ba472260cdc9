package dev.epitrend.run;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.warning.MeasureWarning;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds back what named measures have to say, so that it comes in their order, and only once where it reads the same. */
final class MeasureMessages {
    private record Said(List<Warning> warnings, List<String> notices) {}

    /** Notices that differ at most in their figures. */
    private record Alike(Map<String, String> byMeasure) {
        String text() {
            List<String> names = List.copyOf(byMeasure.keySet());
            String first = byMeasure.get(names.get(0));
            return Set.copyOf(byMeasure.values()).size() == 1
                    ? MeasureWarning.names(names) + ": " + first
                    : names.get(0) + ": " + first + "; likewise for "
                            + MeasureWarning.names(names.subList(1, names.size()));
        }
    }

    private final Messages out;
    private final Map<String, Said> byMeasure = new LinkedHashMap<>();

    MeasureMessages(Messages out) {
        this.out = out;
    }

    /** For one thread at a time. */
    Messages of(String measure) {
        if (measure.isEmpty()) {
            return out;
        }
        Said said = byMeasure.computeIfAbsent(measure, first -> new Said(new ArrayList<>(), new ArrayList<>()));
        return Messages.of(said.warnings()::add, said.notices()::add);
    }

    void passOn() {
        Map<String, MeasureWarning> warnings = new LinkedHashMap<>();
        Map<String, Alike> notices = new LinkedHashMap<>();
        byMeasure.forEach((name, said) -> {
            said.warnings()
                    .forEach(warning -> warnings.computeIfAbsent(
                                    warning.text(), first -> new MeasureWarning(new ArrayList<>(), warning))
                            .measures()
                            .add(name));
            said.notices()
                    .forEach(notice -> notices.computeIfAbsent(
                                    Wording.withoutFigures(notice), first -> new Alike(new LinkedHashMap<>()))
                            .byMeasure()
                            .put(name, notice));
            said.warnings().clear();
            said.notices().clear();
        });
        warnings.values().forEach(out::warn);
        notices.values().forEach(alike -> out.notice(alike.text()));
    }
}
