package dev.epitrend.job.signals;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.flag;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.analysis.signals.SignalDetector;
import dev.epitrend.finding.FindingsReader;
import dev.epitrend.job.Job;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.JobOptions;
import dev.epitrend.job.LateReports;
import dev.epitrend.job.Latest;
import dev.epitrend.job.ValueTable;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Period;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import dev.epitrend.warning.ResultWarning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** Whether each of a series' last weeks is unusually high for the time of year. */
public final class SignalsJob implements Job {
    public static final Table TABLE = new Table(
            "signals",
            text("location").key(),
            text("province").key(),
            text("stratum").key(),
            date("period_start").time(),
            integer("value"),
            decimal("expected"),
            decimal("threshold"),
            flag("alarm"),
            text("method"));

    private static final Option<Integer> WEEKS = Option.of(
                    "signal-weeks",
                    "N",
                    Parsers.within(1, Option.MOST_RANKS),
                    "How many of the latest weeks signals judges (default: 12).")
            .byDefault("12");
    public static final Option<Double> ALARM_AT = Option.of(
            "alarm-at",
            "N",
            SignalsJob::aboveZero,
            "A week of at least this value is always an alarm, such as 1 for polio. Rates and proportions have no other.");
    private static final Option<Integer> LEAST_CASES = Option.of(
                    "min-cases",
                    "N",
                    Parsers.within(0, Integer.MAX_VALUE),
                    "A week above its threshold is an alarm only if the last four hold this many cases (default: 5).")
            .byDefault(String.valueOf(SignalDetector.USUAL_LEAST_CASES));

    private record Findings(JavaRDD<JudgedSeries> series, AlarmCounts counts, Memory memory) {}

    private static double aboveZero(String text) {
        double value = Parsers.number(text);
        if (value <= 0) {
            throw new IllegalArgumentException("expected a number above 0");
        }
        return value;
    }

    @Override
    public String name() {
        return "signals";
    }

    @Override
    public String help() {
        return "Which weeks are unusually high, and which of those alarms are new.";
    }

    @Override
    public List<Table> tables() {
        return List.of(TABLE, AlarmTables.ALARMS, AlarmTables.HISTORY);
    }

    @Override
    public List<Table> remembered() {
        return List.of(AlarmTables.ALARMS, AlarmTables.HISTORY);
    }

    @Override
    public List<Option<?>> options() {
        return Option.join(
                List.of(
                        WEEKS,
                        ALARM_AT,
                        LEAST_CASES,
                        KnownAlarms.FILE,
                        JobOptions.SINCE,
                        JobOptions.EXCLUDE,
                        JobOptions.MIN_DENOMINATOR),
                LateReports.OPTIONS);
    }

    @Override
    public Optional<String> whyUnsuited(JobContext context) {
        boolean weekly = !context.cases().facts().period().equals(Period.MONTH);
        return weekly && context.options().find(ALARM_AT) != null
                ? Optional.empty()
                : context.unlessCounts(Period.Unit.DAY, Period.Unit.WEEK)
                        .map(reason -> reason + (weekly ? "; --alarm-at gives those a fixed threshold" : ""));
    }

    private static Findings findings(JobContext context) {
        return context.once(Findings.class, () -> {
            Arguments options = context.options();
            Review review = new Review(
                    context.judge(),
                    options.get(WEEKS),
                    options.get(LEAST_CASES),
                    Objects.requireNonNullElse(options.find(ALARM_AT), Double.NaN),
                    options.get(JobOptions.MIN_DENOMINATOR),
                    JobOptions.excluded(options),
                    Memory.of(context),
                    KnownAlarms.of(context).rowsOf(context.measureName()));
            boolean hasParts = context.cases().facts().hasParts();
            // The values are judged as they were reported. A nowcast only says which weeks cannot yet end an episode.
            JavaRDD<JudgedSeries> judged = context.keep(context.corrected()
                    .inPieces()
                    .flatMap(location -> location.series().stream()
                            .map(series -> review.of(series, hasParts && location.isSum(series)))
                            .iterator()));
            return new Findings(
                    judged,
                    judged.aggregate(new AlarmCounts(review.judge().period()), AlarmCounts::add, AlarmCounts::merge),
                    review.memory());
        });
    }

    @Override
    public Optional<Latest.Addition> additionToLatest(JobContext context) {
        Map<SeriesKey, AlarmStatus> statuses = findings(context).counts().statuses();
        return Optional.of((row, series) -> row.withAlarm(statuses.get(series.key())));
    }

    @Override
    public Optional<ValueTable> values() {
        return Optional.of(new ValueTable(TABLE, ValueTable.Reach.SOME_WEEKS));
    }

    @Override
    public void readFindings(FindingsReader reader) {
        AlarmFindings.read(reader);
    }

    @Override
    public List<TableContent> run(JobContext context) {
        Findings findings = findings(context);
        Period period = context.judge().period();
        findings.counts().announce(context);
        KnownAlarms.of(context).noteMatched(findings.counts().knownLines());
        List<String> lost = findings.memory()
                .open()
                .filter(key -> !findings.counts().statuses().containsKey(key))
                .sorted()
                .map(SeriesKey::label)
                .toList();
        if (!lost.isEmpty()) {
            context.warn(new ResultWarning.AlarmsLost(lost));
        }
        TableContent signals =
                new TableContent.Distributed(TABLE, findings.series().map(series -> sink -> {
                    for (Signal signal : series.signals()) {
                        sink.key(series.key()).date(period.start(signal.week())).integer(signal.value());
                        sink.decimal(signal.expected())
                                .number(signal.threshold())
                                .flag(signal.alarm())
                                .text(Wording.word(signal.method()))
                                .endRow();
                    }
                }));
        return Stream.concat(Stream.of(signals), AlarmTables.of(findings.series(), period).stream())
                .toList();
    }
}
