package dev.epitrend.read.scan;

import dev.epitrend.series.Populations;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.NameWarning;
import dev.epitrend.warning.OptionWarning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whether --population fits the series. */
final class PopulationCheck implements Check<PopulationCheck> {
    private static final int MOST_NAMED = 50;

    private final Set<String> unlisted = new LinkedHashSet<>();

    @Override
    public void observe(AssembledSeries assembled) {
        Populations table = assembled.rules().populations();
        SeriesKey key = assembled.series().key();
        if (table != null && table.of(key).isEmpty()) {
            addUnlisted(table.byStratum() ? key.label() : key.place());
        }
    }

    private void addUnlisted(String place) {
        if (unlisted.size() < MOST_NAMED) {
            unlisted.add(place);
        }
    }

    @Override
    public void merge(PopulationCheck later) {
        later.unlisted.forEach(this::addUnlisted);
    }

    @Override
    public void say(SourceFacts facts, SeriesRules rules, Messages messages) {
        if (!unlisted.isEmpty()) {
            messages.warn(new NameWarning.NoPopulation(facts.name(), List.copyOf(unlisted)));
        }
        if (rules.populations() != null
                && !rules.populations().byStratum()
                && facts.measured().strata().size() > 1) {
            messages.warn(new OptionWarning.PopulationNotByStratum(facts.name()));
        }
    }
}
