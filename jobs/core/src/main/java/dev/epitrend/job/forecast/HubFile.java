package dev.epitrend.job.forecast;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import dev.epitrend.analysis.Quantiles;
import dev.epitrend.job.JobContext;
import dev.epitrend.measure.MeasureFacts;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.table.Rows;
import dev.epitrend.table.Table;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The forecast as a hub of the hubverse takes it. The reference date ends the week after the newest, which is horizon 0. */
record HubFile(String model, String target, Period period, int newest) implements Serializable {
    private static final Option<String> MODEL = Option.of(
            "hubverse",
            "TEAM-MODEL",
            HubFile::model,
            "Also write the forecast as REFERENCE_DATE-TEAM-MODEL.csv, ready for a forecast hub.");
    private static final Option<String> TARGET =
            Option.text("target", "NAME", "The hub's name for what is forecast, where the input has no column target.");
    static final List<Option<?>> OPTIONS = List.of(MODEL, TARGET);

    private static String model(String text) {
        if (!text.matches("[\\w+]+-[\\w+]+")) {
            throw new IllegalArgumentException(
                    "expected a team and a model of letters, digits and _, with one - between them");
        }
        return text;
    }

    /** None unless it is asked for. */
    static Optional<HubFile> of(JobContext context, Period period, int newest) {
        String model = context.options().find(MODEL);
        MeasureFacts facts = context.cases().facts();
        String target = Objects.requireNonNullElse(
                context.options().find(TARGET), facts.recording().hubTarget());
        if (model != null && (period.unit() != Period.Unit.WEEK || facts.series() > facts.locations())) {
            throw Failure.usage(
                    "--hubverse needs days or weeks, and one series for each location; keep one stratum with --where, or add provinces with --sum");
        }
        if (model != null && target.isEmpty()) {
            throw Failure.usage("--hubverse needs the hub's name for the target, as in --target 'wk inc flu hosp'");
        }
        if (model != null) {
            context.claim(model + " " + target).ifPresent(other -> {
                throw Failure.usage("--hubverse has the target " + Wording.quote(target) + " for the measure "
                        + Wording.quote(other) + " too; give each its own target in a project file");
            });
        }
        return Optional.ofNullable(model).map(name -> new HubFile(name, target, period, newest));
    }

    Table table() {
        return new Table(
                Days.date(period.end(newest + 1)) + "-" + model,
                date("reference_date"),
                text("target"),
                integer("horizon"),
                date("target_end_date"),
                text("location"),
                text("output_type"),
                decimal("output_type_id"),
                decimal("value"));
    }

    Rows rows(String location, List<double[]> forecast) {
        return sink -> {
            for (int horizon = 0; horizon < forecast.size(); horizon++) {
                for (int i = 0; i < Quantiles.COUNT; i++) {
                    sink.date(period.end(newest + 1))
                            .text(target)
                            .integer(horizon)
                            .date(period.end(newest + 1 + horizon))
                            .text(location)
                            .text("quantile")
                            .decimal(Quantiles.level(i))
                            .number(forecast.get(horizon)[i])
                            .endRow();
                }
            }
        };
    }
}
