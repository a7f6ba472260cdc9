package dev.epitrend.job.intensity;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.seasons.JudgedSeason;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.job.Figure;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.Section;
import dev.epitrend.job.Topic;
import dev.epitrend.platform.terminal.TextTable;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.ResultWarning;
import dev.epitrend.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The levels of all series in the newest week, reduced to what the summary and the gauges need. */
final class LevelCounts implements Serializable {
    private static final int SHOWN = 5;

    /** The highest levels come first, and of those the furthest above the epidemic threshold. */
    private record Entry(Grader.Graded series, JudgedSeason season, Level level, double height)
            implements Comparable<Entry>, Serializable {
        private static final Comparator<Entry> ORDER = Comparator.comparing(Entry::level)
                .thenComparingDouble(Entry::height)
                .reversed()
                .thenComparing(entry -> entry.series.key());

        @Override
        public int compareTo(Entry other) {
            return ORDER.compare(this, other);
        }
    }

    /** The series whose thresholds are in doubt for one reason. */
    private static final class Unsure implements Serializable {
        private final Leaders<SeriesKey> sums = new Leaders<>(SHOWN);
        private final Leaders<SeriesKey> parts = new Leaders<>(SHOWN);
        private long count;

        void add(Grader.Graded series) {
            (series.total() ? sums : parts).offer(series.key());
            count++;
        }

        void merge(Unsure other) {
            sums.merge(other.sums);
            parts.merge(other.parts);
            count += other.count;
        }

        void warn(JobContext context, BiFunction<Long, List<String>, Warning> warning) {
            if (count > 0) {
                context.warn(warning.apply(
                        count,
                        Stream.concat(sums.inOrder().stream(), parts.inOrder().stream())
                                .limit(SHOWN)
                                .map(SeriesKey::label)
                                .toList()));
            }
        }
    }

    private final int newest;
    private final Leaders<Entry> totals = new Leaders<>(SHOWN);
    private final Leaders<Entry> highest = new Leaders<>(SHOWN);
    private final Map<Level, Long> levels = new EnumMap<>(Level.class);
    private final SortedSet<Integer> years = new TreeSet<>();
    private final Unsure peaksUnseen = new Unsure();
    private final Unsure overlapping = new Unsure();
    private long tooShort;
    private long withoutSeasons;
    private long inDoubt;

    LevelCounts(int newest) {
        this.newest = newest;
    }

    LevelCounts add(Grader.Graded series) {
        JudgedSeason season = series.season();
        Level level = series.level(newest);
        if (season != null) {
            years.addAll(season.learntFrom());
        }
        if (season != null && season.graded() && season.peaksUnseen()) {
            peaksUnseen.add(series);
        }
        if (season != null && season.graded() && season.thresholds().skipLow()) {
            overlapping.add(series);
        }
        if (season != null && level != null && (series.total() || level != Level.BASELINE)) {
            (series.total() ? totals : highest)
                    .offer(new Entry(
                            series,
                            season,
                            level,
                            series.estimates().at(newest) / season.thresholds().epidemic()));
        }
        if (!series.total()) {
            tooShort += season == null ? 1 : 0;
            withoutSeasons += season != null && !season.graded() ? 1 : 0;
            if (level != null) {
                levels.merge(level, 1L, Long::sum);
                inDoubt += Doubt.hidesFall(series.doubt()) ? 1 : 0;
            }
        }
        return this;
    }

    LevelCounts merge(LevelCounts other) {
        totals.merge(other.totals);
        highest.merge(other.highest);
        other.levels.forEach((level, count) -> levels.merge(level, count, Long::sum));
        years.addAll(other.years);
        peaksUnseen.merge(other.peaksUnseen);
        overlapping.merge(other.overlapping);
        tooShort += other.tooShort;
        withoutSeasons += other.withoutSeasons;
        inDoubt += other.inDoubt;
        return this;
    }

    boolean hasThresholds() {
        return !years.isEmpty();
    }

    private long from(Level least) {
        return levels.entrySet().stream()
                .filter(count -> count.getKey().compareTo(least) >= 0)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    void announce(JobContext context, String needed) {
        context.measure(new Figure(
                "above_baseline_series",
                "The series that are above their epidemic threshold in the newest week, without aggregates.",
                from(Level.LOW)));
        context.measure(new Figure("high_series", "Those of them whose level is high or very high.", from(Level.HIGH)));
        peaksUnseen.warn(context, ResultWarning.PeaksUnseen::new);
        overlapping.warn(context, ResultWarning.LevelsOverlap::new);
        Period period = context.judge().period();
        Topic topic = context.topic();
        TextTable table = new TextTable(column -> column == 1 || column == 2);
        List<Entry> shown = Stream.concat(totals.inOrder().stream(), highest.inOrder().stream())
                .toList();
        if (!shown.isEmpty()) {
            table.add("", "value", "threshold", "level", "onset, week to");
        }
        for (Entry entry : shown) {
            Grader.Graded series = entry.series();
            OptionalInt onset = series.onset();
            table.add(
                    series.key().label(),
                    (series.doubt() == Doubt.LATE_REPORTS ? "about " : "")
                            + Wording.amount(series.estimates().at(newest)),
                    Wording.amount(entry.season().thresholds().epidemic()),
                    Level.label(entry.level()),
                    onset.isPresent() ? Days.date(period.end(onset.getAsInt())).toString() : "",
                    Doubt.hidesFall(series.doubt()) ? Doubt.label(series.doubt()) : "");
        }
        List<String> notes = new ArrayList<>(List.of("The thresholds come from seasons that began in "
                + Wording.spaced(List.copyOf(years)).replace(" ", ", ") + "."));
        if (inDoubt > 0) {
            notes.add("The level may be higher in " + topic.members(inDoubt) + " whose week is in doubt.");
        }
        if (withoutSeasons > 0) {
            notes.add(topic.members(withoutSeasons) + " had no level, for lack of a clear season.");
        }
        if (tooShort > 0) {
            notes.add(topic.members(tooShort) + " had no level: that takes " + needed + ".");
        }
        String verdict = levels.isEmpty()
                ? "no single place has one; the week may lie outside the season"
                : "of " + topic.members(from(Level.BASELINE)) + ", "
                        + levels.keySet().stream()
                                .sorted(Comparator.reverseOrder())
                                .map(level -> Wording.number(levels.getOrDefault(level, 0L))
                                        + (level == Level.BASELINE ? " at " : " ")
                                        + Level.label(level))
                                .collect(Collectors.joining(", "));
        context.lead(new Section("Level in " + period.describe(newest) + ": " + verdict, table, notes));
    }
}
