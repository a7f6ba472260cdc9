package dev.epitrend.job.excess;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.seasons.Expectations;
import dev.epitrend.analysis.seasons.OrdinaryYear;
import dev.epitrend.job.Figure;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.Section;
import dev.epitrend.job.Topic;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import dev.epitrend.series.SeriesKey;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The excess of all series in the newest period, reduced to what the summary and the gauges need. */
final class ExcessCounts implements Serializable {
    private static final int SHOWN = 5;

    /** The most surely raised come first. */
    private record Entry(
            SeriesKey key,
            Comparison.Excess excess,
            @Nullable Doubt doubt) implements Comparable<Entry>, Serializable {
        double score() {
            return excess.amount() / Math.max(excess.deviation(), Double.MIN_NORMAL);
        }

        @Override
        public int compareTo(Entry other) {
            int order = Double.compare(other.score(), score());
            return order != 0 ? order : key.compareTo(other.key);
        }
    }

    private final Judge judge;
    private final Leaders<Entry> totals = new Leaders<>(SHOWN);
    private final Leaders<Entry> highest = new Leaders<>(SHOWN);
    /** Those that each series' last year was judged by. */
    private final SortedSet<Integer> years = new TreeSet<>();

    private long tooShort;
    private long judged;
    private long above;

    ExcessCounts(Judge judge) {
        this.judge = judge;
    }

    ExcessCounts add(Comparison comparison, boolean total) {
        Expectations expectations = comparison.expectations();
        Optional<OrdinaryYear> newest = Arrays.stream(comparison.judged())
                .mapToObj(expectations::at)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later);
        if (newest.isEmpty()) {
            tooShort += total ? 0 : 1;
            return this;
        }
        years.addAll(newest.get().baseline());
        if (expectations.at(judge.newest()) != null) {
            Comparison.Excess excess = comparison.of(judge.newest());
            (total ? totals : highest)
                    .offer(new Entry(comparison.series().key(), excess, judge.doubtOfNewest(comparison.series())));
            judged += total ? 0 : 1;
            above += !total && excess.amount() > excess.margin() ? 1 : 0;
        }
        return this;
    }

    ExcessCounts merge(ExcessCounts other) {
        totals.merge(other.totals);
        highest.merge(other.highest);
        years.addAll(other.years);
        tooShort += other.tooShort;
        judged += other.judged;
        above += other.above;
        return this;
    }

    boolean hasYears() {
        return !years.isEmpty();
    }

    void announce(JobContext context, String needed) {
        context.measure(new Figure(
                "excess_series",
                "The series that are above the 95% interval of an ordinary year in the newest period, without aggregates.",
                above));
        List<Entry> shown = Stream.concat(totals.inOrder().stream(), highest.inOrder().stream())
                .toList();
        TextTable table = new TextTable(column -> column >= 1 && column <= 5);
        if (!shown.isEmpty()) {
            table.add("", "value", "expected", "95% interval", "excess");
        }
        boolean counts = judge.kind() == Kind.COUNTS;
        DoubleFunction<String> amount = value -> Wording.amount(counts ? Math.rint(value) : value);
        for (Entry entry : shown) {
            Comparison.Excess excess = entry.excess();
            boolean told = excess.amount() >= 0 || !Doubt.hidesFall(entry.doubt());
            table.add(
                    entry.key().label(),
                    amount.apply(excess.value()),
                    amount.apply(excess.expected()),
                    amount.apply(excess.expected() - excess.margin()) + " to "
                            + amount.apply(excess.expected() + excess.margin()),
                    told ? amount.apply(excess.amount()) : "",
                    told ? Wording.percent(excess.percent()) : "",
                    entry.doubt() == Doubt.LATE_REPORTS
                            ? "the excess is that of the nowcast"
                            : Doubt.label(entry.doubt()));
        }
        Topic topic = context.topic();
        List<String> notes = new ArrayList<>(List.of("What is expected comes from "
                + Wording.spaced(List.copyOf(years)).replace(" ", ", ") + "."));
        if (tooShort > 0) {
            notes.add(topic.members(tooShort) + " could not be judged: that takes " + needed + ".");
        }
        String verdict = judged == 0
                ? "no single place could be judged"
                : Wording.number(above) + " of " + topic.members(judged) + " clearly above an ordinary year";
        context.lead(
                new Section("Excess in " + judge.period().describe(judge.newest()) + ": " + verdict, table, notes));
    }
}
