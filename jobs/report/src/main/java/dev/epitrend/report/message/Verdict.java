package dev.epitrend.report.message;

import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.finding.MeasureFinding;
import dev.epitrend.finding.SeriesFinding;
import dev.epitrend.finding.SeriesFindings;
import java.util.List;
import java.util.Optional;

/** The one line that says how a disease stands. */
final class Verdict {
    private static final int MOST_NAMED = 2;

    private Verdict() {}

    static String of(Disease disease) {
        NamedMeasure lead = disease.lead();
        Trend trend = Trend.of(lead);
        Level level = lead.whole()
                .filter(whole -> lead.isWorthTelling(whole, 0))
                .map(SeriesFindings::level)
                .orElse(null);
        String course = lead.say("trend", "trend", trend);
        List<Disease.Event> events = disease.events();
        Optional<Disease.Event> overall =
                events.stream().filter(Disease.Event::isOverall).findFirst();
        boolean moves = trend.rises() || trend.falls();
        if (overall.isPresent()) {
            MeasureFinding.Alarm alarm = overall.get().alarm();
            return lead.say(
                    alarm.waning() ? "verdict.waning" : "verdict.alarm",
                    "disease",
                    disease.name(),
                    "reason",
                    alarm.reason(),
                    "ever",
                    overall.get().measure().findings().period().start(alarm.first())
                                    - overall.get().measure().results().firstDay()
                            < 2 * 365,
                    "moves",
                    trend.rises() ? "up" : trend.falls() ? "down" : "no",
                    "trend",
                    course,
                    "level",
                    level == null ? "none" : level);
        }
        Optional<SeriesFinding.ExcessSum> excess = lead.whole()
                .flatMap(whole -> whole.find(SeriesFinding.Excess.class))
                .map(SeriesFinding.Excess::newest);
        if (excess.isPresent()) {
            return lead.say(
                    "verdict.excess",
                    "disease",
                    disease.name(),
                    "side",
                    excess.get().side() > 0 ? "above" : excess.get().side() < 0 ? "below" : "within");
        }
        // While a season is under way, that is the news, and the alarms of single places come after it.

        List<Disease.Event> newOnes =
                events.stream().filter(Disease.Event::isNew).toList();
        long fresh = newOnes.size();
        if (!events.isEmpty() && !lead.isInSeason() && (fresh > 0 || !moves)) {
            List<Disease.Event> leading = fresh > 0 ? newOnes : events;
            return lead.say(
                    fresh > 0 ? "verdict.new" : "verdict.continuing",
                    "disease",
                    disease.name(),
                    "n",
                    leading.size(),
                    "parts",
                    lead.text()
                            .some(
                                    leading.stream()
                                            .limit(MOST_NAMED)
                                            .map(Disease.Event::name)
                                            .toList(),
                                    MOST_NAMED,
                                    leading.size()),
                    "judged",
                    moves || trend == Trend.STEADY || trend == Trend.UNCLEAR,
                    "trend",
                    lead.say("trend.overall", "trend", trend));
        }
        return trend == Trend.NOT_FITTED
                ? lead.say(
                        "verdict.level",
                        "disease",
                        disease.name(),
                        "level",
                        level == null ? "none" : level,
                        "searched",
                        !lead.findings().all(MeasureFinding.AlarmSearch.class).isEmpty())
                : lead.say(
                        "verdict",
                        "disease",
                        disease.name(),
                        "trend",
                        course,
                        "level",
                        level == null || trend == Trend.NO_CASES ? "none" : level);
    }
}
