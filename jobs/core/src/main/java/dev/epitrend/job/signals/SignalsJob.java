package dev.epitrend.job.signals;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.flag;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.signals.Signal;
import dev.epitrend.job.Job;
import dev.epitrend.job.JobContext;
import dev.epitrend.measure.MeasureData;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Period;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.util.List;
import java.util.Optional;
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

    @Override
    public String name() {
        return "signals";
    }

    @Override
    public String help() {
        return "Whether the latest weeks are unusually high for the time of year.";
    }

    @Override
    public List<Table> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WEEKS);
    }

    @Override
    public Optional<String> whyUnsuited(JobContext context) {
        return context.unlessCounts(Period.Unit.DAY, Period.Unit.WEEK);
    }

    @Override
    public List<TableContent> run(JobContext context) {
        MeasureData cases = context.cases();
        Judge judge = context.judge();
        boolean hasParts = cases.facts().hasParts();
        int weeks = context.options().get(WEEKS);
        Period period = judge.period();
        JavaRDD<JudgedSeries> judged = context.keep(cases.inPieces()
                .flatMap(location -> location.series().stream()
                        .map(series -> JudgedSeries.of(series, hasParts && location.isSum(series), judge, weeks))
                        .iterator()));
        judged.aggregate(new Alarms(judge.newest()), Alarms::add, Alarms::merge).announce(context, period, weeks);
        return List.of(new TableContent.Distributed(TABLE, judged.map(series -> sink -> {
            for (Signal signal : series.signals()) {
                sink.key(series.key()).date(period.start(signal.week())).integer(signal.value());
                sink.decimal(signal.expected())
                        .number(signal.threshold())
                        .flag(signal.alarm())
                        .text(Wording.word(signal.method()))
                        .endRow();
            }
        })));
    }
}
