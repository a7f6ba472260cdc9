package dev.epitrend.analysis;

import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each day's fastest-growing countries, among those added so far. */
public final class GrowthRanking implements Serializable {
    private final GrowthRules rules;
    private final DayRange days;
    private final List<Leaders<Growth>> leadersByDay = new ArrayList<>();

    /** One day's ranking. */
    public record Day(int day, List<Growth> ranking) {}

    public GrowthRanking(GrowthRules rules, DayRange days) {
        this.rules = rules;
        this.days = days;
        for (int i = 0; i < days.length(); i++) {
            leadersByDay.add(new Leaders<>(rules.top()));
        }
    }

    public void add(String country, DailySeries series) {
        MovingWindow window = new MovingWindow(series, rules.window());
        while (window.advance()) {
            double increase = rules.rankedIncrease(window);
            if (Double.isNaN(increase) || !days.contains(window.day())) {
                continue;
            }
            Leaders<Growth> leaders = leadersByDay.get(window.day() - days.first());
            Growth last = leaders.lastIfFull();
            // Most days of most countries stop here, before an object is made.
            if (last == null || increase >= last.percentIncrease()) {
                leaders.offer(new Growth(country, window.average(), increase));
            }
        }
    }

    public GrowthRanking merge(GrowthRanking other) {
        for (int i = 0; i < leadersByDay.size(); i++) {
            leadersByDay.get(i).merge(other.leadersByDay.get(i));
        }
        return this;
    }

    public DayRange days() {
        return days;
    }

    public List<Growth> on(int day) {
        return leadersByDay.get(day - days.first()).inOrder();
    }

    /** The last day on which any country is ranked. */
    public Optional<Day> newest() {
        for (int day = days.last(); day >= days.first(); day--) {
            if (!on(day).isEmpty()) {
                return Optional.of(new Day(day, on(day)));
            }
        }
        return Optional.empty();
    }
}
