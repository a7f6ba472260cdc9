package dev.epitrend.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.epitrend.analysis.Doubt;
import dev.epitrend.job.signals.AlarmStatus;
import dev.epitrend.job.trends.Latest;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Period;
import dev.epitrend.store.StoredRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One series on the page: its row of latest, and what the other tables add. A period is named by its first day, counted from 1970-01-01. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NON_PRIVATE)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class SeriesView {
    private static final int DIGITS = 6;
    private static final int ESTIMATE_DIGITS = 4;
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

    final @Nullable Double value;
    final @Nullable Double estimate;
    final String direction;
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
    Long level;

    @Nullable
    Growth growth;

    /** The last period that was reported. */
    @Nullable
    Integer last;

    /** Comma-separated, and ending with that period. */
    String values = "";

    /** How many of those, from their end, may be too low. */
    int open;

    private final Latest row;

    SeriesView(Latest row, @Nullable AlarmStatus alarm) {
        this.row = row;
        this.location = row.key().location();
        this.province = row.key().province();
        this.stratum = row.key().stratum();
        this.aggregate = row.aggregate();
        this.value = Figures.rounded(row.value(), DIGITS);
        this.estimate = Figures.rounded(row.estimate(), DIGITS);
        this.direction = row.direction() == null ? "" : row.direction().label();
        this.alarm = AlarmStatus.label(alarm);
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
                        .append(Figures.text(each.number("value"), DIGITS));
                previous = slot;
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
            before = Figures.rounded(earlier, DIGITS);
            change = before == null ? null : Figures.percent(now.number("percent_change"));
        }
        per100k = estimate(now, "per_100k");
        int year = period.equals(Period.MONTH) ? 12 : 52;
        double[] past = rows.subList(Math.max(0, rows.size() - 1 - year), rows.size() - 1).stream()
                .mapToDouble(each -> each.number("value"))
                .filter(Double::isFinite)
                .toArray();
        long lower = Arrays.stream(past).filter(each -> each < row.expected()).count();
        level = 2 * past.length < year || (inDoubt() && 2 * lower < past.length) ? null : 100 * lower / past.length;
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

    void keepLast(int periods) {
        int comma = values.length();
        for (int kept = 0; kept < periods && comma >= 0; kept++) {
            comma = values.lastIndexOf(',', comma - 1);
        }
        values = values.substring(comma + 1);
    }
}
