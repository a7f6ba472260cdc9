package dev.epitrend.run;

import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.scan.ScanOptions;
import java.util.List;

/**
 * What is asked of one measure: where it is, how it is read, and which jobs run on it.
 *
 * @param jobs names of jobs, or {@code all}
 * @param options those of the reading and of the jobs
 */
public record MeasureRequest(List<String> jobs, List<String> inputs, ScanOptions scan, Arguments options) {
    public static final Option<String> INPUT = Option.text(
                    "input", "PATH", "A file, folder or glob: local, s3:// or hdfs://. Or one jdbc:URL or table:NAME.")
            .repeatable()
            .with(Option.Trait.REQUIRED);

    /** Fails if a job or a value cannot be used, so that it is found out before any input is read. */
    public static MeasureRequest of(List<String> jobs, Arguments options) {
        for (String word : jobs) {
            if (word.matches(".*[./].*")) {
                throw Failure.usage(Wording.quote(word)
                        + " is not the name of a job; give each path its own --input, and put a glob in quotes");
            }
            if (!word.equals(Jobs.EVERY_JOB)) {
                Jobs.named(word);
            }
        }
        return new MeasureRequest(jobs, options.all(INPUT), ScanOptions.of(options.checked(Jobs.OPTIONS)), options);
    }
}
