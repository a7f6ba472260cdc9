package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.epitrend.analysis.Doubt;
import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.RecentGrowth;
import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.job.Latest;
import dev.epitrend.job.trends.TrendsJob;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.store.StoredRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One series on the page: its row of latest, and what the other tables add. A period is named by its first day, counted from 1970-01-01. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NON_PRIVATE)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class SeriesView {
    private static final int DIGITS = 6;
    private static final int ESTIMATE_DIGITS = 4;
    private static final int PERCENT_DIGITS = 3;
    private static final int FEWEST_FOR_RANK = 10;

    /** Rt says how many cases its days had, but not to the last one if they were this many times the limit. */
    private static final int AMPLE = 20;

    static final int MOST_SIGNALS = 104;
    private static final Set<Double> SHOWN_QUANTILES = Set.of(0.05, 0.25, 0.5, 0.75, 0.95);

    /** In whole percents a period, with the ends of its interval. */
    record Growth(
            @Nullable Long percent,
            @Nullable Long low,
            @Nullable Long high) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Judged(
            int period, @Nullable Double expected, @Nullable Double threshold, boolean alarm, boolean seasonal) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Expected(int period, List<@Nullable Double> quantiles) {}

    final String location;
    final String province;
    final String stratum;

    @Nullable
    Double value;

    @Nullable
    Double estimate;

    String direction;
    /** Its status if that is new or continuing; otherwise empty. */
    final String alarm;

    final String doubt;
    final List<Judged> signals = new ArrayList<>();
    final List<Expected> forecast = new ArrayList<>();
    final List<Expected> nowcast = new ArrayList<>();

    boolean aggregate;

    /** Whether it stands for all places of its stratum. */
    boolean whole;

    /** The value of the period before, and the change in percent. Both are left out where they would tell of a fall that is in doubt. */
    @Nullable
    Double before;

    @Nullable
    Long change;

    @Nullable
    Double per100k;

    /** The percentage of the past year's periods that were lower. A low one is left out where the value may be too low. */
    @Nullable
    Long rank;

    @Nullable
    Growth growth;

    /** That of intensity, in the newest week. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    String level = "";

    @Nullable
    SeasonView season;

    @Nullable
    ExcessView excess;

    /** The last period that was reported. */
    @Nullable
    Integer last;

    /** Comma-separated, and ending with that period. */
    String values = "";

    /** How many of those, from their end, may be too low. */
    int open;

    /** Of a proportion, in the periods of the values. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    String numerators = "";

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    String denominators = "";

    @Nullable
    Double population;

    /** Whether what is worked out from its newest values is left out, since some of those are. */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    boolean withheld;

    private final int digits;
    private Latest row;

    SeriesView(Latest row, @Nullable AlarmStatus alarm, boolean proportion) {
        this.row = row;
        this.digits = proportion ? PERCENT_DIGITS : DIGITS;
        this.location = row.key().location();
        this.province = row.key().province();
        this.stratum = row.key().stratum().toCell();
        this.aggregate = row.aggregate();
        this.value = Figures.rounded(row.value(), digits);
        this.estimate = Figures.rounded(row.estimate(), digits);
        this.direction = row.direction() == null ? "" : row.direction().label();
        this.alarm = AlarmStatus.isRaised(alarm) ? AlarmStatus.label(alarm) : "";
        this.doubt = Doubt.label(row.doubt());
    }

    Latest row() {
        return row;
    }

    /** Whether it has a value that may be too low, and no nowcast. */
    boolean inDoubt() {
        return row.isReported() && Doubt.hidesFall(row.doubt());
    }

    /** The rows are those of trends or, where there is no such table, of signals, which leaves weeks out. */
    void addValues(List<StoredRow> rows, Period period) {
        StringBuilder text = new StringBuilder();
        int previous = 0;
        for (StoredRow each : rows) {
            if (!Double.isNaN(each.number("value"))) {
                int slot = period.slot(each.day("period_start"));
                text.append(",".repeat(text.isEmpty() ? 0 : slot - previous))
                        .append(Figures.text(each.number("value"), digits));
                previous = slot;
                population = each.has("per_100k") && each.number("per_100k") > 0
                        ? Double.valueOf(Math.rint(each.number("value") * TrendsJob.PER / each.number("per_100k")))
                        : population;
            }
        }
        if (!text.isEmpty()) {
            last = period.start(previous);
            values = text.toString();
            open = inDoubt() ? 1 : 0;
        }
    }

    /** The rows are those of trends up to the newest period, which has a value. */
    void addTrend(List<StoredRow> rows, Period period) {
        StoredRow now = rows.get(rows.size() - 1);
        double earlier = valueBefore(rows);
        if (!(inDoubt() && row.value() < earlier)) {
            before = Figures.rounded(earlier, digits);
            change = before == null ? null : Figures.percent(now.number("percent_change"));
        }
        per100k = estimate(now, "per_100k");
        int year = period.equals(Period.MONTH) ? 12 : 52;
        double[] past = rows.subList(Math.max(0, rows.size() - 1 - year), rows.size() - 1).stream()
                .mapToDouble(each -> each.number("value"))
                .filter(Double::isFinite)
                .toArray();
        long lower = Arrays.stream(past).filter(each -> each < row.expected()).count();
        rank = 2 * past.length < year || (inDoubt() && 2 * lower < past.length) ? null : 100 * lower / past.length;
        growth = row.direction() == null
                ? null
                : new Growth(
                        Figures.percent(now.number("growth_percent")),
                        Figures.percent(now.number("growth_low")),
                        Figures.percent(now.number("growth_high")));
        while (open > 0
                && open < rows.size()
                && rows.get(rows.size() - 1 - open).text("doubt").equals(Doubt.label(Doubt.PROVISIONAL))) {
            open++;
        }
    }

    /** Of the last of these rows of trends. NaN where a nowcast corrects it, where either is a correction below 0, or where trends refused to compare the two. */
    static double valueBefore(List<StoredRow> rows) {
        StoredRow now = rows.get(rows.size() - 1);
        double before = rows.size() < 2 ? Double.NaN : rows.get(rows.size() - 2).number("value");
        return !now.text("nowcast").isEmpty()
                        || Math.min(before, now.number("value")) < 0
                        || (before > 0 && now.text("percent_change").isEmpty())
                ? Double.NaN
                : before;
    }

    void addSignals(List<StoredRow> rows) {
        rows.stream()
                .skip(Math.max(0, rows.size() - MOST_SIGNALS))
                .forEach(each -> signals.add(new Judged(
                        each.day("period_start"),
                        estimate(each, "expected"),
                        estimate(each, "threshold"),
                        each.flag("alarm"),
                        !each.text("method").equals("ears"))));
    }

    /** A forecast carries on from the newest value, so it would pass a false fall on. */
    void addForecast(List<StoredRow> rows) {
        if (!inDoubt()) {
            addQuantiles(rows, forecast);
            season = season == null || season.peak().isEmpty() ? season : season.withForecast(rows);
        }
    }

    /** Those of its own weeks or months, unless trends was told to ignore late reports. */
    void addNowcast(List<StoredRow> rows, Period period) {
        if (estimate != null) {
            addQuantiles(
                    rows.stream()
                            .filter(each -> period.days(period.slot(each.day("period_start")))
                                    .equals(new DayRange(each.day("period_start"), each.day("period_end"))))
                            .toList(),
                    nowcast);
        }
    }

    private static void addQuantiles(List<StoredRow> rows, List<Expected> target) {
        Map<Integer, List<@Nullable Double>> periods = new TreeMap<>();
        rows.stream()
                .filter(row -> SHOWN_QUANTILES.contains(row.number("quantile")))
                .forEach(row -> periods.computeIfAbsent(row.day("period_start"), period -> new ArrayList<>())
                        .add(estimate(row, "value")));
        periods.forEach((period, quantiles) -> target.add(new Expected(period, quantiles)));
    }

    private static @Nullable Double estimate(StoredRow row, String column) {
        return Figures.rounded(row.number(column), ESTIMATE_DIGITS);
    }

    void keepLastSignals(int periods) {
        signals.subList(0, Math.max(0, signals.size() - periods)).clear();
    }

    /** The rows are those of proportions, which has the periods of trends. */
    void addCounts(List<StoredRow> rows) {
        List<StoredRow> own = rows.stream()
                .filter(each -> last != null && each.day("period_start") <= last)
                .toList();
        List<StoredRow> kept = own.subList(Math.max(0, own.size() - values.split(",", -1).length), own.size());
        numerators = kept.stream().map(each -> each.text("numerator")).collect(Collectors.joining(","));
        denominators = kept.stream().map(each -> each.text("denominator")).collect(Collectors.joining(","));
        rank = kept.isEmpty() || kept.get(kept.size() - 1).number("denominator") < FEWEST_FOR_RANK ? null : rank;
    }

    int periodsSilent(Judge judge) {
        return last == null ? 0 : judge.newest() - judge.period().slot(last);
    }

    /** From the newest period backwards. */
    private Stream<String> backwards(Judge judge) {
        List<String> all = Arrays.asList(values.split(",", -1));
        Collections.reverse(all);
        return Stream.concat(Stream.generate(() -> "").limit(periodsSilent(judge)), all.stream());
    }

    /** The mark that stands for its newest value; empty if none does. */
    String mark() {
        String newest = values.substring(values.lastIndexOf(',') + 1);
        return row.isReported() && Suppression.isMark(newest) ? newest : "";
    }

    boolean hasMarks() {
        return values.contains(Suppression.SMALL) || values.contains(Suppression.HIDDEN);
    }

    /** Whether the page gives the counts of all the periods that begin in these days. */
    boolean showsAll(DayRange starts, Judge judge) {
        int periods = judge.period().slot(starts.last()) - judge.period().slot(starts.first()) + 1;
        return backwards(judge)
                        .skip(judge.newest() - judge.period().slot(starts.last()))
                        .limit(periods)
                        .filter(count -> !Suppression.isMark(count))
                        .count()
                == periods;
    }

    /** Call it once its values are marked. An expected count is the mean of earlier ones, and so goes wherever any of those may be small. */
    void withholdWhatFollows(Judge judge, boolean shortened) {
        if (shortened || hasMarks()) {
            season = season == null ? null : season.withoutCounts();
            excess = null;
            signals.replaceAll(week -> new Judged(week.period, null, null, week.alarm, week.seasonal));
        }
        withheld = last == null
                || backwards(judge)
                        .limit(Math.max(RecentGrowth.PERIODS + 1, nowcast.size()))
                        .anyMatch(Suppression::isMark);
        if (withheld) {
            boolean marked = !mark().isEmpty();
            if (marked || backwards(judge).skip(1).limit(1).anyMatch(Suppression::isMark)) {
                before = null;
                change = null;
            }
            if (marked) {
                value = null;
                per100k = null;
            }
            level = marked || estimate != null ? "" : level;
            rank = marked || estimate != null ? null : rank;
            row = new Latest(
                    row.key(),
                    row.period(),
                    marked ? Double.NaN : row.value(),
                    Double.NaN,
                    null,
                    null,
                    row.alarm(),
                    row.doubt(),
                    row.aggregate());
            estimate = null;
            growth = null;
            direction = "";
            forecast.clear();
            nowcast.clear();
        }
    }

    /** Whether that day's period and the one before hold so many that an estimate from their days gives none away. */
    boolean isAmpleOn(int day, Judge judge, int limit) {
        return backwards(judge)
                        .skip(Math.max(0, judge.newest() - judge.period().slot(day)))
                        .limit(2)
                        .filter(count -> !count.isEmpty()
                                && !Suppression.isMark(count)
                                && Double.parseDouble(count) >= AMPLE * limit)
                        .count()
                == 2;
    }

    void keepLast(int periods) {
        int comma = values.length();
        for (int kept = 0; kept < periods && comma >= 0; kept++) {
            comma = values.lastIndexOf(',', comma - 1);
        }
        values = values.substring(comma + 1);
    }
}
