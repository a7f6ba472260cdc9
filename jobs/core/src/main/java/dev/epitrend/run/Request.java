package dev.epitrend.run;

import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.store.TableFormat;
import java.util.List;
import java.util.Map;

/**
 * What the user asked of a run.
 *
 * @param offered the options that the caller takes, which the run's record lists
 */
public record Request(List<MeasureRequest> measures, Arguments options, List<Option<?>> offered) {
    public static final Option<String> OUTPUT =
            Option.text("output", "DIR", "The folder for the tables.").with(Option.Trait.REQUIRED);

    public static final Option<TableFormat> FORMAT = Option.of(
                    "format",
                    "FORMAT",
                    Parsers.oneOf(TableFormat.class),
                    "The format of the tables: csv (default) or parquet.")
            .byDefault("csv");

    public static final Option<String> MASTER =
            Option.text("master", "URL", "Spark's master (default: this machine's cores).");

    public static final Option<Map.Entry<String, String>> CONF = Option.of(
                    "conf",
                    "K=V",
                    Parsers::setting,
                    "A setting for Spark. The names of Hadoop's settings start with spark.hadoop.")
            .repeatable();

    /** Those that every run takes, wherever it runs. */
    public static final List<Option<?>> OPTIONS =
            Option.join(List.of(MeasureRequest.INPUT, OUTPUT, FORMAT), Jobs.OPTIONS, List.of(CONF));

    /** For a single measure, whose options stand among those of the run. */
    public static Request of(List<String> jobs, Arguments options, List<Option<?>> offered) {
        MeasureRequest measure = MeasureRequest.of(jobs, options);
        if (options.get(OUTPUT).isEmpty() || measure.inputs().contains("")) {
            throw Failure.usage("--input and --output must not be empty");
        }
        return new Request(List.of(measure), options, offered);
    }

    public String output() {
        return options.get(OUTPUT);
    }

    public TableFormat format() {
        return options.get(FORMAT);
    }

    /** As they were named. */
    public List<String> jobs() {
        return measures.stream().flatMap(measure -> measure.jobs().stream()).toList();
    }

    public List<String> inputs() {
        return measures.stream().flatMap(measure -> measure.inputs().stream()).toList();
    }
}
