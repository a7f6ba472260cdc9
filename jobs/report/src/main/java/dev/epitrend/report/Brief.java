package dev.epitrend.report;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.job.signals.SignalsJob;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Days;
import dev.epitrend.series.SeriesKey;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first screen as Markdown that also reads as plain text. It is made from the page's data, and so holds nothing that the page does not. */
final class Brief {
    private static final int MOST_ALARMS = 8;
    private static final int MOST_MEASURES = 8;
    private static final int NAMED = 3;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    private final ReportData page;
    private final Bulletin bulletin;
    private final Origin origin;

    private Brief(ReportData page, Bulletin bulletin) {
        this.page = page;
        this.bulletin = bulletin;
        this.origin = requireNonNull(page.origins().get(page.lead()));
    }

    static String of(List<ReportData> pages) {
        List<Brief> measures = pages.stream()
                .filter(page -> page.bulletin() != null)
                .map(page -> new Brief(page, requireNonNull(page.bulletin())))
                .sorted(Comparator.comparingLong((Brief brief) -> brief.alarms(AlarmStatus.NEW))
                        .thenComparingLong(brief -> brief.alarms(AlarmStatus.CONTINUING))
                        .thenComparingLong(brief -> brief.count(tally -> tally.directions.getOrDefault("rising", 0L)))
                        .reversed())
                .toList();
        List<Origin> origins =
                pages.stream().flatMap(page -> page.origins().values().stream()).toList();
        String title = Stream.concat(
                        Stream.of(pages.get(0).labels().title()),
                        origins.stream().map(Origin::title))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Surveillance bulletin");
        List<String> paragraphs = new ArrayList<>(List.of("# " + plain(title)));
        if (origins.stream().anyMatch(Origin::madeUp)) {
            paragraphs.add("This data is made up.");
        }
        List<String> stale = measures.stream()
                .filter(brief -> brief.origin.cautions().stream()
                        .anyMatch(caution -> caution.code().equals("stale")))
                .map(Brief::subject)
                .toList();
        if (!stale.isEmpty()) {
            paragraphs.add("The data is out of date for " + some(stale, stale.size()) + ".");
        }
        if (pages.stream().anyMatch(page -> page.origins().containsKey(SignalsJob.TABLE.name()))) {
            paragraphs.addAll(news(measures));
        }
        if (!measures.isEmpty()) {
            paragraphs.add(measures.stream()
                    .limit(MOST_MEASURES)
                    .map(brief -> "- " + brief.state())
                    .collect(Collectors.joining("\n", "## The newest figures\n\n", "")));
        }
        paragraphs.add(Report.FILE + " has "
                + (measures.size() > MOST_MEASURES
                        ? Wording.count(measures.size() - MOST_MEASURES, "more measure") + ", "
                        : "")
                + "the charts, and what to distrust.");
        return String.join("\n\n", paragraphs) + "\n";
    }

    private static List<String> news(List<Brief> measures) {
        long count = measures.stream()
                .mapToLong(brief -> brief.alarms(AlarmStatus.NEW))
                .sum();
        Stream<String> widespread = measures.stream()
                .filter(brief -> brief.bulletin.alarms().widespread() && brief.alarms(AlarmStatus.NEW) > 0)
                .map(Brief::widespread);
        Stream<String> single = measures.stream()
                .filter(brief -> !brief.bulletin.alarms().widespread())
                .flatMap(brief -> brief.bulletin.alarms().listed().stream()
                        .filter(alarm -> alarm.status().equals(AlarmStatus.label(AlarmStatus.NEW)))
                        .map(alarm -> Map.entry(alarm.surprise(), brief.line(alarm))))
                .sorted(Map.Entry.<Double, String>comparingByKey().reversed())
                .map(Map.Entry::getValue);
        List<String> lines = Stream.concat(widespread, single).toList();
        return count == 0
                ? List.of(
                        measures.stream().anyMatch(brief -> brief.count(tally -> tally.judged) > 0)
                                ? "No alarm is new."
                                : "There are too few reports to tell whether any place is unusual.")
                : List.of(
                        "## " + Wording.count(count, "new alarm")
                                + (lines.size() > MOST_ALARMS ? ", the largest first" : ""),
                        lines.stream()
                                .limit(MOST_ALARMS)
                                .map(line -> "- " + line)
                                .collect(Collectors.joining("\n")));
    }

    /** A name can then neither mark text up, nor begin a line, nor call people in a chat. */
    private static String plain(String name) {
        return Wording.shorten(name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " "), 120)
                .replaceAll("[\\\\`*_\\[\\]<>#|~&]", "\\\\$0")
                .replace("@", "@\u200b")
                .replace("://", ":\u200b//");
    }

    private static String some(List<String> names, long all) {
        return String.join("; ", names.subList(0, Math.min(NAMED, names.size())))
                + (all > Math.min(NAMED, names.size())
                        ? " and " + Wording.count(all - Math.min(NAMED, names.size()), "other")
                        : "");
    }

    private long alarms(AlarmStatus status) {
        return bulletin.alarms().counts().getOrDefault(AlarmStatus.label(status), 0L);
    }

    private long count(ToLongFunction<StratumCounts> figure) {
        return bulletin.strata().values().stream().mapToLong(figure).sum();
    }

    private long levels(Level... wanted) {
        return Stream.of(wanted)
                .mapToLong(level -> count(tally -> tally.levels.getOrDefault(Level.label(level), 0L)))
                .sum();
    }

    private String members(long number) {
        return Wording.count(number, bulletin.strata().size() > 1 ? "group" : "place");
    }

    private String subject() {
        String counted = page.labels().measure().isEmpty()
                ? origin.counted()
                : page.labels().measure();
        String name = !page.name().isEmpty()
                ? page.name() + (counted.isEmpty() ? "" : " (" + counted + ")")
                : !counted.isEmpty()
                        ? counted
                        : (origin.rates() ? "rate" : "count")
                                + (origin.column().isEmpty() ? "" : " (" + origin.column() + ")");
        return plain(page.name().isEmpty() ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) : name);
    }

    private String label(SeriesKey key) {
        return plain(key.place()
                + (key.stratum().isEmpty()
                        ? ""
                        : ", " + String.join(" / ", origin.groupedBy())
                                + (origin.groupedBy().isEmpty() ? "" : " ") + key.stratum()));
    }

    private String period(int first, int last) {
        int weeks = (last - first) / Days.WEEK + 1;
        return bulletin.monthly()
                ? MONTH.format(Days.date(last))
                : "the " + (weeks == 1 ? "week" : weeks + " weeks") + " to "
                        + DAY.format(Days.date(last + Days.WEEK - 1));
    }

    private String line(AlarmList.Listed alarm) {
        return subject() + " in " + label(alarm.key()) + ": "
                + (alarm.cases() == null || origin.rates() ? "unusually high" : Wording.amount(alarm.cases())) + " in "
                + period(alarm.first(), alarm.last())
                + (alarm.reason().equals(Episode.Reason.FIRST_CASES.label())
                        ? ", the first in two years"
                        : alarm.expected() == null
                                ? ""
                                : ", against an expected " + Wording.amount(Math.rint(10 * alarm.expected()) / 10))
                + ".";
    }

    private String widespread() {
        long high = levels(Level.HIGH, Level.VERY_HIGH);
        return subject() + ": a widespread rise, with alarms in " + Wording.number(count(tally -> tally.alarms))
                + " of " + members(count(tally -> tally.judged)) + "."
                + (levels(Level.values()) == 0
                        ? ""
                        : high == 0
                                ? " No level is high, as in an ordinary season."
                                : " The level is high or very high in " + Wording.number(high) + ".");
    }

    private String state() {
        List<String> sentences = new ArrayList<>();
        bulletin.series().stream()
                .filter(view -> view.whole
                        && view.value != null
                        && (bulletin.strata().size() == 1 || view.stratum.equals(bulletin.overall())))
                .findFirst()
                .ifPresent(view -> sentences.add(total(view)));
        List<String> rising = bulletin.series().stream()
                .filter(view -> !view.aggregate && view.direction.equals("rising"))
                .sorted(Comparator.comparingDouble(view -> -view.row().expected()))
                .map(view -> label(view.row().key()))
                .toList();
        long withTrend = count(tally ->
                tally.directions.values().stream().mapToLong(number -> number).sum());
        long rises = count(tally -> tally.directions.getOrDefault("rising", 0L));
        if (withTrend > 0 && bulletin.seriesInTables() > 1) {
            sentences.add(
                    "Clearly rising in " + (rises == 0 ? "none" : Wording.number(rises)) + " of " + members(withTrend)
                            + " with a trend" + (rising.isEmpty() ? "" : " (" + some(rising, rises) + ")") + ".");
        }
        if (levels(Level.values()) > 0 && bulletin.seriesInTables() > 1) {
            sentences.add(
                    "Above the epidemic threshold in " + Wording.number(levels(Level.values()) - levels(Level.BASELINE))
                            + " of " + members(levels(Level.values())) + " with a level, and high or very high in "
                            + Wording.number(levels(Level.HIGH, Level.VERY_HIGH)) + ".");
        }
        if (count(tally -> tally.compared) > 0) {
            sentences.add("Clearly above an ordinary year in " + Wording.number(count(tally -> tally.inExcess)) + " of "
                    + members(count(tally -> tally.compared)) + ".");
        }
        if (alarms(AlarmStatus.CONTINUING) > 0) {
            sentences.add("Alarms continue in "
                    + some(
                            bulletin.alarms().listed().stream()
                                    .filter(alarm -> alarm.status().equals(AlarmStatus.label(AlarmStatus.CONTINUING)))
                                    .map(alarm -> label(alarm.key()))
                                    .toList(),
                            alarms(AlarmStatus.CONTINUING))
                    + ".");
        }
        long unjudged = count(tally -> tally.reported - tally.judged);
        if (unjudged > 0 && page.origins().containsKey(SignalsJob.TABLE.name())) {
            sentences.add("No alarm could be raised for " + members(unjudged) + " with too little history.");
        }
        if (!page.hotspots().isEmpty()) {
            sentences.add("Cases cluster in " + Wording.count(page.hotspots().size(), "hotspot") + ".");
        }
        long open = count(tally -> tally.doubts.entrySet().stream()
                .filter(doubt -> Doubt.hidesFall(Doubt.labelled(doubt.getKey())))
                .mapToLong(Map.Entry::getValue)
                .sum());
        if (open > 0) {
            sentences.add("The figure is missing or may be too low in " + Wording.number(open) + " of "
                    + members(count(tally -> tally.places)) + ".");
        }
        return subject() + ", in " + period(bulletin.newest(), bulletin.newest()) + ". "
                + (sentences.isEmpty() ? "See the report." : String.join(" ", sentences));
    }

    private String total(SeriesView view) {
        String unit = origin.proportion() ? "%" : "";
        return label(view.row().key()) + ": " + Wording.amount(requireNonNull(view.value)) + unit
                + (view.doubt.isEmpty() ? "" : " so far")
                + (origin.proportion()
                        ? " ("
                                + Stream.of(view.numerators, view.denominators)
                                        .map(list -> list.substring(list.lastIndexOf(',') + 1))
                                        .collect(Collectors.joining(" of "))
                                + ")"
                        : "")
                + (view.estimate == null
                        ? ""
                        : ", about "
                                + Wording.amount(new BigDecimal(view.estimate)
                                        .round(new MathContext(2))
                                        .doubleValue()) + unit + " with late reports")
                + (view.direction.isEmpty() ? "" : ", " + view.direction)
                + (view.level.isEmpty() ? "" : "; the level is " + view.level + (view.inDoubt() ? " so far" : ""))
                + ".";
    }
}
