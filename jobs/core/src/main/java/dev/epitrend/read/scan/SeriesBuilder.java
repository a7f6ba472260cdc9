package dev.epitrend.read.scan;

import static java.util.Objects.requireNonNull;

import dev.epitrend.read.layout.Lateness;
import dev.epitrend.series.AggregateSearch;
import dev.epitrend.series.Balance;
import dev.epitrend.series.Counting;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Population;
import dev.epitrend.series.Populations;
import dev.epitrend.series.Revisions;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Values;
import dev.epitrend.tabular.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts one series together from its fragments, in any order. */
final class SeriesBuilder {

    private final SeriesRules rules;
    private final Findings findings;
    private final SeriesKey key;
    private final Slots slots;
    private final @Nullable Counts counts;

    private SeriesBuilder(SeriesKey key, Slots slots, SeriesRules rules, Findings findings) {
        this.rules = rules;
        this.findings = findings;
        this.key = key;
        this.slots = slots;
        this.counts = rules.counting() == Counting.RATES ? null : new Counts(key, slots, rules, findings);
    }

    /** None if the series is refused, or all its rows are skipped. */
    static Optional<Series> build(List<Fragment> fragments, SeriesRules rules, Findings findings) {
        int first = rules.filled().isEmpty()
                ? Integer.MAX_VALUE
                : rules.period().slot(rules.filled().first());
        int last = rules.filled().isEmpty()
                ? Integer.MIN_VALUE
                : rules.period().slot(rules.filled().last());
        for (Fragment fragment : fragments) {
            first = Math.min(
                    first,
                    rules.slot(rules.origin(fragment), fragment.reports().days().first()));
            last = Math.max(
                    last,
                    rules.slot(rules.origin(fragment), fragment.reports().days().last()));
        }
        if (last - first >= Limits.SERIES_PERIODS) {
            String fault = new Conflicts(fragments, rules).tooLong(first, last);
            findings.fail(() -> fault);
            return Optional.empty();
        }
        SeriesKey key = fragments.get(0).key();
        Revisions.Builder versions = new Revisions.Builder();
        Slots slots = rules.lateness() == Lateness.Kind.VERSIONS
                ? newest(fragments, new DayRange(first, last), rules, findings, versions)
                : slots(fragments, new DayRange(first, last), rules, findings);
        Revisions revisions = switch (rules.lateness()) {
            case NONE -> null;
            case REPORTS -> requireNonNull(slots.reports).build(Kind.COUNTS, true);
            case VERSIONS -> versions.build(rules.counting().kind(), false);
        };
        SeriesBuilder builder = new SeriesBuilder(key, slots, rules, findings);
        return builder.values()
                .map(values -> new Series(
                        key,
                        fragments.get(0).whereabouts(),
                        values,
                        values.days(),
                        builder.population(fragments),
                        false,
                        builder.counts == null ? List.of() : builder.counts.finish(),
                        List.copyOf(slots.gaps),
                        revisions,
                        null));
    }

    private static Slots slots(List<Fragment> fragments, DayRange span, SeriesRules rules, Findings findings) {
        Slots slots = new Slots(fragments, span.first(), span.length(), rules, findings);
        if (!slots.conflicts.isEmpty()) {
            new Conflicts(fragments, rules).report(slot -> slots.conflicts.get(slot - slots.first), findings);
            // Neither row is to be trusted, so both go; keeping the first would make the rows' order matter.
            slots.dropConflicts();
        }
        return slots;
    }

    /** Lays each version over the earlier ones, and notes what a run on that day would have found changed. */
    private static Slots newest(
            List<Fragment> fragments, DayRange span, SeriesRules rules, Findings findings, Revisions.Builder changes) {
        SeriesKey key = fragments.get(0).key();
        SortedMap<Integer, List<Fragment>> versions = new TreeMap<>();
        fragments.forEach(fragment -> fragment.reports()
                .byRelease()
                .forEach((day, log) -> versions.computeIfAbsent(day, unseen -> new ArrayList<>())
                        .add(new Fragment(key, fragment.whereabouts(), fragment.split(), log, null))));
        Findings unheard = new Findings(
                false, 0, AggregateSearch.amongLocations(rules.options().aggregates(), true));
        Slots newest = null;
        Values before = new Values(rules.period(), rules.counting().kind(), 0);
        for (Map.Entry<Integer, List<Fragment>> version : versions.entrySet()) {
            Slots slots = slots(version.getValue(), span, rules, findings);
            if (newest == null) {
                newest = slots;
            } else {
                long replaced = newest.revise(slots);
                if (rules.counting() == Counting.NEW_COUNTS) {
                    findings.balance(rules.measure(key)).leaveOut(Balance.Reason.SUPERSEDED, replaced);
                }
            }
            Values now = new SeriesBuilder(key, newest, rules, unheard).values().orElse(before);
            now.noteChangesSince(before, version.getKey(), changes);
            before = now;
        }
        return requireNonNull(newest);
    }

    private Optional<Values> values() {
        boolean filled = !rules.filled().isEmpty();
        int first = 0;
        int last = slots.values.length - 1;
        while (!filled && first <= last && !slots.hasRow(first)) {
            first++;
        }
        while (!filled && first <= last && !slots.hasRow(last)) {
            last--;
        }
        if (first > last) {
            return Optional.empty();
        }
        int start = IntStream.range(first, Math.min(first + Days.WEEK, last + 1))
                .map(at -> at - Math.max(1, slots.covers[at]) + 1)
                .min()
                .orElse(first);
        long[] values = DailySeries.unreported(last - start + 1);

        for (int at = first, previous = first; at <= last; at++) {
            if (!slots.hasRow(at)) {
                values[at - start] = filled && !slots.conflicts.get(at)
                        ? (counts == null ? 0 : counts.zero(at))
                        : DailySeries.UNREPORTED;
                continue;
            }
            long value = counts == null ? slots.values[at] : counts.count(at);
            findings.gaps.sparseness.add(value);
            if (slots.covers[at] == Days.WEEK) {
                DailySeries.spread(value, values, at - start - Days.WEEK + 1);
            } else {
                values[at - start] = value;
            }
            if (at - previous > GapCheck.LONG_GAP && !filled) {
                noteGap(previous, at);
            }
            previous = at;
        }
        findings.gaps.series++;
        return Optional.of(new Values(rules.period(), rules.counting().kind(), slots.first + start, values));
    }

    private void noteGap(int from, int to) {
        findings.gaps.longGaps.add(
                0,
                () -> key.label() + " has no row between "
                        + Days.date(rules.period().end(slots.first + from)) + " and "
                        + Days.date(rules.period().start(slots.first + to)));
    }

    private Population population(List<Fragment> fragments) {
        Populations table = rules.populations();
        if (table != null) {
            Optional<Population> listed = table.of(key);
            if (listed.isEmpty()) {
                findings.populations.addUnlisted(table.byStratum() ? key.label() : key.place());
            }
            return listed.orElse(Population.UNKNOWN);
        }
        SortedMap<Integer, Double> sizes = new TreeMap<>();
        for (Fragment fragment : fragments) {
            ReportLog log = fragment.populations();
            if (log != null) {
                for (ReportLog.Cursor report = log.new Cursor(); report.next(); ) {
                    sizes.merge(report.day, Kind.RATES.unpack(report.value), Math::max);
                }
            }
        }
        return sizes.isEmpty() ? Population.UNKNOWN : new Population(sizes);
    }
}
