package dev.epitrend.series;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The provinces that are sums of a location's others. Each step can be taken for a location's pieces, and then merged.
 *
 * @param strataWithParts in any other stratum, a total is no double of its parts
 * @param suspected those whose counts look like a sum, which might be chance
 */
public record ProvinceSums(Set<String> names, Set<Stratum> strataWithParts, Set<String> suspected)
        implements Serializable {
    /** All steps, for a whole location in key order. */
    public static ProvinceSums among(List<Series> series, AggregateRules rules) {
        return series.isEmpty()
                        || series.get(0)
                                .key()
                                .province()
                                .equals(series.get(series.size() - 1).key().province())
                ? new ProvinceSums(Set.of(), Set.of(), Set.of())
                : of(search(series, rules).find(), series);
    }

    public static AggregateSearch search(List<Series> series, AggregateRules rules) {
        AggregateSearch search = AggregateSearch.amongProvinces(rules);
        series.stream()
                .collect(Collectors.groupingBy(each -> each.key().province()))
                .forEach((name, own) -> search.add(name, own, 0));
        return search;
    }

    public static ProvinceSums of(AggregateSearch.Found found, List<Series> series) {
        Set<String> names = Set.copyOf(found.amounts().keySet());
        return new ProvinceSums(
                names,
                series.stream()
                        .filter(each -> !names.contains(each.key().province()))
                        .map(each -> each.key().stratum())
                        .collect(Collectors.toSet()),
                found.suspected());
    }

    public ProvinceSums merge(ProvinceSums other) {
        Set<Stratum> strata = new HashSet<>(strataWithParts);
        strata.addAll(other.strataWithParts);
        return new ProvinceSums(names, strata, suspected);
    }

    public List<Series> mark(List<Series> series) {
        return names.isEmpty()
                ? series
                : series.stream()
                        .map(each -> names.contains(each.key().province())
                                        && strataWithParts.contains(each.key().stratum())
                                ? each.asAggregate()
                                : each)
                        .toList();
    }
}
