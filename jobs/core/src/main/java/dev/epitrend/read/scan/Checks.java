package dev.epitrend.read.scan;

import dev.epitrend.read.layout.Source;
import dev.epitrend.series.Balance;
import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Every check of a source, and the balance of its counts. Each partition has its own, and the driver merges them. */
final class Checks implements Serializable {
    final Coverage coverage = new Coverage();
    final RepeatResolver repeats = new RepeatResolver();
    final LimitCheck limits = new LimitCheck();
    final BadRowCheck badRows;
    final AggregateCheck aggregates;
    final RegionCheck regions;

    /** By measure. */
    final SortedMap<String, Balance> balances = new TreeMap<>();

    /** In the order in which they refuse and speak. */
    final List<Check<?>> all;

    /** @param mostNames how many locations' names it may hold */
    Checks(Source source, SeriesOptions options, boolean skipBadRows, int mostNames) {
        this.badRows = new BadRowCheck(skipBadRows, repeats);
        this.aggregates = new AggregateCheck(source, options.aggregates());
        this.regions = new RegionCheck(options.readsRegions());
        this.all = List.of(
                new LatenessCheck(),
                limits,
                new SumCheck(),
                badRows,
                regions,
                new FileCheck(),
                new LeftOutCheck(),
                repeats,
                new GapCheck(),
                new CodeCheck(),
                new CountCheck(),
                new PopulationCheck(),
                aggregates,
                new NameCheck(mostNames),
                coverage);
    }

    Balance balance(String measure) {
        return balances.computeIfAbsent(measure, unseen -> new Balance());
    }

    @SuppressWarnings("unchecked") // both lists were made by the constructor
    void merge(Checks later) {
        for (int i = 0; i < all.size(); i++) {
            ((Check<Object>) all.get(i)).merge(later.all.get(i));
        }
        later.balances.forEach((measure, balance) -> balance(measure).merge(balance));
    }
}
