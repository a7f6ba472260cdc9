package dev.epitrend.finding;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.analysis.signals.Limit;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.store.StoredRow;
import dev.epitrend.store.StoredTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one job found about a measure, apart from the figures of its single series. */
public sealed interface MeasureFinding {
    /**
     * An episode of unusual periods, which are named by their slots.
     *
     * @param told false if it is only listed, as usual for the season or as part of another's event
     * @param excess how far it is above what was expected or its threshold, in proportion; alarms are ordered by it
     * @param note the analyst's own, on a known alarm
     */
    record Alarm(
            SeriesKey key,
            int first,
            int last,
            Shown cases,
            Shown expected,
            Episode.Reason reason,
            AlarmStatus status,
            boolean told,
            boolean waning,
            double excess,
            String note,
            Grounds grounds)
            implements MeasureFinding {
        /**
         * What else a sentence or a chart needs. An earlier release wrote none of it.
         *
         * @param threshold the one that held its last period
         * @param limit the user's threshold that it reached; null if it is another kind of alarm
         * @param afterEmpty whether the periods before it were empty cells that were read as 0
         * @param largestParts for a sum, the places and then the groups that hold most of its cases
         */
        public record Grounds(
                Shown threshold,
                @Nullable Integer waningSince,
                @Nullable Limit limit,
                boolean afterEmpty,
                List<SeriesKey> largestParts) {
            public static final Grounds NONE = new Grounds(Shown.NONE, null, null, false, List.of());
        }

        /** New ones first, and within each status the furthest above what was expected. */
        public static final Comparator<Alarm> ORDER = Comparator.comparing((Alarm alarm) -> !alarm.told)
                .thenComparing(Alarm::status)
                .thenComparing(Alarm::waning)
                .thenComparingDouble(alarm -> -alarm.excess)
                .thenComparing(Alarm::key)
                .thenComparingInt(Alarm::first);

        /** Whether it calls for attention now. */
        public boolean isRaised() {
            return told && AlarmStatus.isRaised(status);
        }
    }

    /**
     * Says that alarms were looked for.
     *
     * @param everyValue whether a threshold of the user's judges every reported value, whatever its history
     * @param unlisted how many alarms there was no room for
     */
    record AlarmSearch(boolean everyValue, long unlisted) implements MeasureFinding {}

    /**
     * A circle whose cases chance would hardly explain.
     *
     * @param centre the place in its middle; null where the places are single cases, which are neither named nor drawn
     * @param places how many it holds
     * @param members those of them with most cases, in that order
     */
    record Hotspot(
            Stratum stratum,
            @Nullable SeriesKey centre,
            double radiusKm,
            DayRange days,
            Shown cases,
            Shown expected,
            int places,
            List<Member> members)
            implements MeasureFinding {
        public record Member(SeriesKey key, Shown cases, List<Count> curve) {}

        /** The cases of the period that ends on that day. */
        public record Count(int day, Shown cases) {}
    }

    /**
     * The latest reproduction numbers of one series, oldest first. Days whose number may mislead are left out.
     *
     * @param doubt that of the series' last day
     */
    record Reproduction(
            SeriesKey key, List<Day> days, @Nullable Doubt doubt) implements MeasureFinding {
        public record Day(int day, double rt, double low, double high) {}
    }

    /**
     * How the forecast or the nowcast did on the input's own past.
     *
     * @param relativeError against no change, or against the figure so far
     * @param coverage the share of outcomes that its 90% interval held
     * @param relativeErrorAlone without the leading measures; NaN if there were none
     */
    record TrackRecord(Method method, long outcomes, double relativeError, double coverage, double relativeErrorAlone)
            implements MeasureFinding {
        public enum Method {
            FORECAST,
            NOWCAST
        }

        /** The rows of a table of skill, each weighted by the outcomes in the given column. None if nothing could be tested. */
        public static Optional<TrackRecord> of(Method method, StoredTable skill, String outcomes) {
            List<StoredRow> rows = new ArrayList<>();
            skill.forEach(rows::add);
            rows.removeIf(row -> Double.isNaN(row.number("relative_wis")));
            double all = rows.stream().mapToDouble(row -> row.number(outcomes)).sum();
            ToDoubleFunction<String> mean = column -> rows.stream()
                            .mapToDouble(
                                    row -> row.has(column) ? row.number(outcomes) * row.number(column) : Double.NaN)
                            .sum()
                    / all;
            return all > 0
                    ? Optional.of(new TrackRecord(
                            method,
                            (long) all,
                            mean.applyAsDouble("relative_wis"),
                            mean.applyAsDouble("coverage_90"),
                            mean.applyAsDouble("relative_wis_alone")))
                    : Optional.empty();
        }
    }
}
