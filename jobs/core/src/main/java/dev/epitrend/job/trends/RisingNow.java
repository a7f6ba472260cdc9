package dev.epitrend.job.trends;

import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.EpiCurve;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.Leaders;
import dev.epitrend.analysis.RecentGrowth.Direction;
import dev.epitrend.job.Figure;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.Latest;
import dev.epitrend.job.Newest;
import dev.epitrend.job.Section;
import dev.epitrend.job.Topic;
import dev.epitrend.measure.MeasureData;
import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Days;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Location;
import dev.epitrend.series.Period;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.warning.CountWarning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts the rows of latest into the words with which the summary opens. */
public final class RisingNow implements Serializable {
    /** How the summary's first line begins. */
    public static final String FIRST_WORD = "Newest ";

    private static final int SHOWN = 10;
    private static final int FEW_SHOWN = 5;
    private static final int MOST_STRATA_RECORDED = 100;

    private final Judge judge;
    private final Leaders<Ranked> rising = new Leaders<>(SHOWN);
    private final Leaders<Ranked> largest = new Leaders<>(FEW_SHOWN);
    private final Leaders<Ranked> totals = new Leaders<>(FEW_SHOWN);
    private final Leaders<Ranked> lackingParts = new Leaders<>(Newest.MOST_LACKING_PARTS);
    private final Leaders<Ranked> low = new Leaders<>(1);
    private final Leaders<SeriesKey> firstNegative = new Leaders<>(1);
    private final Map<Direction, Long> directions = new EnumMap<>(Direction.class);
    private final Map<Doubt, Long> doubts = new EnumMap<>(Doubt.class);
    private final Map<String, Long> afterwards = new HashMap<>();
    private final OwnTotals ownTotals = new OwnTotals();
    private long series;
    private long negative;
    private long inPartPeriods;

    private RisingNow(Judge judge) {
        this.judge = judge;
    }

    public static void announce(JobContext context) {
        MeasureData data = context.corrected();
        Judge judge = context.judge();
        boolean hasParts = data.facts().hasParts();
        RisingNow now = data.locations()
                .aggregate(new RisingNow(judge), (found, location) -> found.add(location, hasParts), RisingNow::merge);
        context.measure(new Figure(
                "rising_series",
                "The series that are rising in the newest period, without aggregates.",
                now.count(Direction.RISING)));
        now.ownTotals.exceeded(judge).ifPresent(context::warn);
        now.firstNegative.inOrder().forEach(key -> context.warn(new CountWarning.BelowZero(now.negative, key.label())));
        context.record(now.newest());
        if (judge.newest() != Judge.NONE) {
            now.sections(context.topic(), data.facts()).forEach(context::lead);
        }
    }

    private RisingNow add(Location location, boolean hasParts) {
        for (Series each : location.series()) {
            boolean total = hasParts ? location.isSum(each) : each.aggregate();
            Optional<EpiCurve> course = judge.newestOf(each);
            course.ifPresent(own -> add(Ranked.of(Latest.of(each.key(), own, judge, total), own)));
            course.ifPresent(own -> ownTotals.add(each.key(), total, own.periods()));
            if (!total) {
                series++;
                inPartPeriods += each.inPartPeriods(judge.period().firstDay());
                doubts.merge(Doubt.UNREPORTED, course.isEmpty() ? 1L : 0L, Long::sum);
                addAfterwards(each);
            }
        }
        return this;
    }

    private void addAfterwards(Series each) {
        // Of a week that --to cuts, nobody has reported the first days.
        if (judge.kind() == Kind.COUNTS
                && judge.newest() != Judge.NONE
                && each.values().period().equals(Period.DAY)) {
            DayRange later = new DayRange(
                    judge.period().start(judge.newest() + 1), each.days().last());
            long count = later.isEmpty() ? 0 : each.within(later).total();
            if (count != 0) {
                afterwards.merge(each.key().stratum().toCell(), count, Long::sum);
            }
        }
    }

    private void add(Ranked entry) {
        Latest latest = entry.latest();
        if (latest.doubt() == Doubt.PART_MISSING || (latest.doubt() == Doubt.LOOKS_INCOMPLETE && !latest.aggregate())) {
            (latest.doubt() == Doubt.PART_MISSING ? lackingParts : low).offer(entry);
        }
        (latest.aggregate() ? totals : largest).offer(entry);
        if (latest.aggregate()) {
            return;
        }
        if (latest.doubt() != null) {
            doubts.merge(latest.doubt(), 1L, Long::sum);
        }
        if (latest.value() < 0 && judge.kind() == Kind.COUNTS) {
            negative++;
            firstNegative.offer(latest.key());
        }
        if (latest.direction() != null) {
            directions.merge(latest.direction(), 1L, Long::sum);
        }
        if (latest.rises()) {
            rising.offer(entry.bySureness());
        }
    }

    private RisingNow merge(RisingNow other) {
        series += other.series;
        inPartPeriods += other.inPartPeriods;
        rising.merge(other.rising);
        largest.merge(other.largest);
        totals.merge(other.totals);
        lackingParts.merge(other.lackingParts);
        low.merge(other.low);
        negative += other.negative;
        firstNegative.merge(other.firstNegative);
        ownTotals.merge(other.ownTotals);
        other.directions.forEach((direction, count) -> directions.merge(direction, count, Long::sum));
        other.doubts.forEach((doubt, count) -> doubts.merge(doubt, count, Long::sum));
        other.afterwards.forEach((stratum, count) -> afterwards.merge(stratum, count, Long::sum));
        return this;
    }

    private long count(Direction direction) {
        return directions.getOrDefault(direction, 0L);
    }

    /** The largest first. */
    private Map<String, Long> mostAfterwards(int strata) {
        Map<String, Long> most = new LinkedHashMap<>();
        afterwards.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(strata)
                .forEach(entry -> most.put(entry.getKey(), entry.getValue()));
        return most;
    }

    private Newest newest() {
        boolean any = judge.newest() != Judge.NONE;
        return new Newest(
                any ? Days.date(judge.period().start(judge.newest())).toString() : "",
                judge.isUnfinished(),
                lackingParts.inOrder().stream()
                        .map(entry -> entry.latest().key())
                        .toList(),
                inPartPeriods,
                any && judge.period().end(judge.newest()) >= judge.provisionalFrom(),
                ownTotals.exceeded(judge).isPresent(),
                mostAfterwards(MOST_STRATA_RECORDED));
    }

    private List<Section> sections(Topic topic, MeasureFacts facts) {
        String unit = Wording.word(judge.period().unit());
        String values = !topic.counted().isEmpty()
                ? topic.counted()
                : judge.kind() == Kind.COUNTS ? "count" : topic.proportion() ? "percent" : "rate";
        long judged = directions.values().stream().mapToLong(Long::longValue).sum();
        long reported = series - doubts.getOrDefault(Doubt.UNREPORTED, 0L);
        String verdict = judged == 0
                ? "no trend can be given"
                : "of " + topic.members(judged) + " with a trend, " + Wording.number(count(Direction.RISING))
                        + " rising and " + Wording.number(count(Direction.LIKELY_RISING)) + " likely rising";
        List<String> notes = new ArrayList<>();
        if (reported > judged) {
            notes.add(topic.members(reported - judged) + " had no trend: that takes four reported " + unit
                    + "s with enough in them, and no fall in doubt.");
        }
        doubts.forEach((doubt, count) -> {
            if (count > 0 && doubt != Doubt.LATE_REPORTS) {
                notes.add(note(doubt, topic.members(count), unit));
            }
        });
        if (!afterwards.isEmpty()) {
            notes.add("Not in this " + unit + ", and in no trend, are those up to "
                    + Days.date(facts.days().last()) + ": "
                    + mostAfterwards(FEW_SHOWN).entrySet().stream()
                            .map(count -> Wording.number(count.getValue()) + " more"
                                    + (count.getKey().isEmpty() ? "" : " for " + count.getKey()))
                            .collect(Collectors.joining(", "))
                    + (afterwards.size() > FEW_SHOWN ? ", and others." : "."));
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                FIRST_WORD + unit + ", " + judge.period().days(judge.newest()) + ": " + verdict,
                rising.inOrder().isEmpty()
                        ? Ranked.table("largest", largest.inOrder(), judge, values)
                        : Ranked.table("", rising.inOrder(), judge, values),
                notes));
        if (!totals.inOrder().isEmpty()) {
            sections.add(new Section("Aggregates", Ranked.table("", totals.inOrder(), judge, values), List.of()));
        }
        return sections;
    }

    private String note(Doubt doubt, String some, String unit) {
        String unsure = ", so a fall may not be real";
        return switch (doubt) {
            case UNREPORTED -> some + " of " + Wording.number(series) + " had no value for this whole " + unit + ".";
            case PART_MISSING -> "This " + unit + " lacks a part in " + some + suchAs(lackingParts) + unsure + ".";
            case PARTS_CHANGED -> "The parts of " + some + " have changed.";
            case LOOKS_INCOMPLETE -> "This " + unit + " looks incomplete in " + some + suchAs(low) + unsure + ".";
            case NOT_OVER -> "This " + unit + " has not ended" + unsure + "; --to leaves it out.";
            case PROVISIONAL, LATE_REPORTS ->
                "This " + unit + " is provisional, since cases are reported late" + unsure
                        + "; give a column the role reported, or set --provisional.";
        };
    }

    private static String suchAs(Leaders<Ranked> entries) {
        return ", such as " + entries.inOrder().get(0).latest().key().label();
    }
}
