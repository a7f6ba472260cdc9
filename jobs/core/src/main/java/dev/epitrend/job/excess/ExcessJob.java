package dev.epitrend.job.excess;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import dev.epitrend.analysis.Judge;
import dev.epitrend.analysis.seasons.OrdinaryYear;
import dev.epitrend.job.Job;
import dev.epitrend.job.JobContext;
import dev.epitrend.job.JobOptions;
import dev.epitrend.job.LateReports;
import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.series.Series;
import dev.epitrend.table.RowSink;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaRDD;

/** Each period and each year against what the years before would lead one to expect. */
public final class ExcessJob implements Job {
    public static final Table TABLE = new Table(
            "excess",
            text("location").key(),
            text("province").key(),
            text("stratum").key(),
            date("period_start").time(),
            date("period_end"),
            decimal("value"),
            decimal("expected"),
            decimal("expected_low"),
            decimal("expected_high"),
            decimal("excess"),
            decimal("p_score"),
            decimal("z"));
    public static final Table YEARS = new Table(
            "excess_years",
            text("location").key(),
            text("province").key(),
            text("stratum").key(),
            integer("year").key(),
            integer("periods"),
            decimal("value"),
            decimal("expected"),
            decimal("excess"),
            decimal("excess_low"),
            decimal("excess_high"),
            decimal("p_score"),
            text("baseline_years"));

    private static final Option<OrdinaryYear.Years> BASELINE = Option.of(
            "baseline-years",
            "FIRST..LAST",
            ExcessJob::years,
            "The years by which excess judges all later ones, such as 2015..2019 (default: the five newest whole years before each that are not excluded).");

    private static OrdinaryYear.Years years(String text) {
        Matcher ends = Pattern.compile("(\\d{4})\\.\\.(\\d{4})").matcher(text);
        if (!ends.matches()
                || Integer.parseInt(ends.group(2)) - Integer.parseInt(ends.group(1)) < OrdinaryYear.LEAST_YEARS - 1) {
            throw new IllegalArgumentException("expected at least three years, as in 2015..2019");
        }
        return new OrdinaryYear.Years(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
    }

    @Override
    public String name() {
        return "excess";
    }

    @Override
    public String help() {
        return "How many more deaths, or cases, there were than in an ordinary year.";
    }

    @Override
    public List<Table> tables() {
        return List.of(TABLE, YEARS);
    }

    @Override
    public List<Option<?>> options() {
        return Option.join(List.of(BASELINE, JobOptions.EXCLUDE), LateReports.OPTIONS);
    }

    @Override
    public boolean isAmongAll(Arguments options) {
        return false;
    }

    @Override
    public Optional<String> whyUnsuited(JobContext context) {
        return context.judge().newest() != Judge.NONE && counts(context).hasYears()
                ? Optional.empty()
                : Optional.of("no series has enough history: it needs " + needed(context));
    }

    private static String needed(JobContext context) {
        Comparison.Maker maker = maker(context);
        return OrdinaryYear.LEAST_YEARS + " years with every "
                + Wording.word(context.judge().period().unit()) + " reported"
                + (maker.fixed() == null ? maker.excluded().clause() : " among --baseline-years") + ", and a later one";
    }

    private static Comparison.Maker maker(JobContext context) {
        return new Comparison.Maker(
                context.weekStart(),
                context.options().find(BASELINE),
                JobOptions.excludedOrPandemic(context.options()));
    }

    private static ExcessCounts counts(JobContext context) {
        Comparison.Maker maker = maker(context);
        boolean hasParts = context.cases().facts().hasParts();
        return context.once(
                ExcessCounts.class,
                () -> context.corrected()
                        .locations()
                        .aggregate(
                                new ExcessCounts(context.judge()),
                                (found, location) -> {
                                    location.series()
                                            .forEach(series ->
                                                    found.add(maker.of(series), hasParts && location.isSum(series)));
                                    return found;
                                },
                                ExcessCounts::merge));
    }

    @Override
    public List<TableContent> run(JobContext context) {
        counts(context).announce(context, needed(context));
        Comparison.Maker maker = maker(context);
        JavaRDD<Series> all = context.corrected()
                .locations()
                .flatMap(location -> location.series().iterator());
        return List.of(
                new TableContent.Distributed(TABLE, all.map(series -> sink -> writePeriods(maker.of(series), sink))),
                context.judge().kind() == Kind.COUNTS
                        ? new TableContent.Distributed(
                                YEARS, all.map(series -> sink -> writeYears(maker.of(series), sink)))
                        : new TableContent.Reduced(YEARS, sink -> {}));
    }

    private static void writePeriods(Comparison comparison, RowSink sink) {
        Period period = comparison.reported().period();
        for (OrdinaryYear year : comparison.years()) {
            for (int slot : year.reportedIn(comparison.estimates())) {
                Comparison.Excess excess = comparison.of(year, slot);
                sink.key(comparison.series().key())
                        .date(period.start(slot))
                        .date(period.end(slot))
                        .number(excess.value());
                sink.decimal(excess.expected())
                        .decimal(excess.expected() - excess.margin())
                        .decimal(excess.expected() + excess.margin());
                sink.decimal(excess.amount())
                        .decimal(excess.percent())
                        .decimal(excess.z())
                        .endRow();
            }
        }
    }

    private static void writeYears(Comparison comparison, RowSink sink) {
        for (OrdinaryYear year : comparison.years()) {
            int[] slots = year.reportedIn(comparison.estimates());
            if (slots.length > 0) {
                Comparison.Excess excess = comparison.sum(year, slots);
                sink.key(comparison.series().key())
                        .integer(year.year())
                        .integer(slots.length)
                        .number(excess.value())
                        .decimal(excess.expected());
                sink.decimal(excess.amount())
                        .decimal(excess.amount() - excess.margin())
                        .decimal(excess.amount() + excess.margin());
                sink.decimal(excess.percent())
                        .text(Wording.spaced(year.baseline()))
                        .endRow();
            }
        }
    }
}
