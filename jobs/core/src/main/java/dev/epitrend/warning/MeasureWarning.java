package dev.epitrend.warning;

import dev.epitrend.platform.text.Wording;
import java.util.List;

/** A warning that reads the same for some of a run's named measures. */
public record MeasureWarning(List<String> measures, Warning warning) implements Warning {
    private static final int NAMED = 3;

    /** Such as "Measles; Mumps; Rubella and 12 more measures". */
    public static String names(List<String> measures) {
        int more = measures.size() - NAMED;
        return more <= 1
                ? Wording.list(measures)
                : Wording.list(measures.subList(0, NAMED)) + " and " + Wording.count(more, "more measure");
    }

    @Override
    public String text() {
        return names(measures) + ": " + warning.text();
    }

    @Override
    public String code() {
        return warning.code();
    }
}
