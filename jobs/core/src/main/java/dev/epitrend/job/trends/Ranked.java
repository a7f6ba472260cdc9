package dev.epitrend.job.trends;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.EpiCurve;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.RecentGrowth;
import dev.epitrend.job.Latest;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series in one of the summary's lists. The natural order puts the highest score first.
 *
 * @param counts those of a proportion, such as "12 of 80"
 * @param before NaN where the two periods cannot be compared
 */
record Ranked(
        Latest latest,
        String counts,
        double before,
        @Nullable RecentGrowth growth,
        double score) implements Comparable<Ranked>, Serializable {
    /** A percentage of fewer cases than this makes much of nothing. */
    private static final int FEW = 10;

    /** It is scored by its size. */
    static Ranked of(Latest latest, EpiCurve course) {
        return new Ranked(
                latest,
                course.counts(course.last()),
                course.last() > 0 ? course.values()[course.last() - 1] : Double.NaN,
                latest.direction() == null ? null : course.growth(course.last()),
                latest.expected());
    }

    /** By the low end of its growth. */
    Ranked bySureness() {
        return new Ranked(latest, counts, before, growth, requireNonNull(growth).low());
    }

    private String change(Kind kind) {
        double now = latest.expected();
        if (Double.isNaN(before) || Math.min(now, before) < 0 || (now < before && Doubt.hidesFall(latest.doubt()))) {
            return "";
        }
        return before == 0 || (kind == Kind.COUNTS && Math.min(now, before) < FEW)
                ? "from " + Wording.amount(before)
                : Wording.percent(100 * (now - before) / before);
    }

    static TextTable table(String title, List<Ranked> entries, Judge judge, String values) {
        String unit = Wording.word(judge.period().unit());
        boolean estimates = entries.stream().anyMatch(entry -> !Double.isNaN(entry.latest.estimate()));
        boolean trends = entries.stream().anyMatch(entry -> entry.growth != null);
        TextTable table = new TextTable(column -> column >= 1 && column <= 5);
        if (!entries.isEmpty()) {
            table.add(
                    title,
                    estimates ? values + " so far" : values,
                    estimates ? "nowcast" : "",
                    "on last " + unit,
                    trends ? "growth a " + unit : "",
                    trends ? "80% interval" : "");
        }
        for (Ranked entry : entries) {
            Latest latest = entry.latest;
            RecentGrowth growth = entry.growth;
            table.add(
                    latest.key().label(),
                    Wording.amount(latest.value()) + (entry.counts.isEmpty() ? "" : " (" + entry.counts + ")"),
                    Double.isNaN(latest.estimate()) ? "" : Wording.amount(latest.estimate()),
                    entry.change(judge.kind()),
                    growth == null ? "" : Wording.percent(growth.percent()),
                    growth == null ? "" : Wording.percent(growth.low()) + " to " + Wording.percent(growth.high()),
                    growth == null ? "" : growth.direction().label(),
                    Doubt.hidesFall(latest.doubt()) ? Doubt.label(latest.doubt()) : "");
        }
        return table;
    }

    @Override
    public int compareTo(Ranked other) {
        int order = Double.compare(other.score, score);
        return order != 0 ? order : latest.key().compareTo(other.latest.key());
    }
}
