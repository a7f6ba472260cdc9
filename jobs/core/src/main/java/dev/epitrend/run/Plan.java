package dev.epitrend.run;

import dev.epitrend.job.Job;
import dev.epitrend.job.nowcast.NowcastJob;
import dev.epitrend.measure.Subject;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.Choice;
import dev.epitrend.read.input.InputFinder;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.read.layout.Sides;
import dev.epitrend.read.layout.Sources;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.read.scan.SourceReader;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a measure, and the files that its jobs need.
 *
 * @param numerators null unless it is a proportion, whose denominators are then the cases
 */
public record Plan(
        MeasureRequest measure,
        Map<Subject, List<Recognition.Sampled>> inputs,
        @Nullable Numerators numerators) {
    record Numerators(Sides sides, SourceReader.Wanted reading) {}

    static Plan of(
            MeasureRequest measure, Function<MeasureRequest, List<Recognition.Sampled>> find, Messages messages) {
        Sides sides = Sides.of(measure.scan().read()).orElse(null);
        if (sides == null) {
            return new Plan(measure, needed(measure, find.apply(measure), messages), null);
        }
        MeasureRequest above = measure.reading(sides.numerator());
        MeasureRequest below = measure.reading(sides.denominator());
        List<Recognition.Sampled> numerators =
                needed(above, find.apply(above), Messages.UNHEARD).get(Subject.CASES);
        if (numerators == null) {
            throw Failure.usage("a proportion needs a file of cases; leave out --numerator");
        }
        return new Plan(
                below,
                needed(below, find.apply(below), messages),
                new Numerators(sides, new SourceReader.Wanted(numerators, above.scan())));
    }

    private static Map<Subject, List<Recognition.Sampled>> needed(
            MeasureRequest measure, List<Recognition.Sampled> found, Messages messages) {
        ScanOptions scan = measure.scan();
        Map<Subject, List<Recognition.Sampled>> inputs = new EnumMap<>(Subject.class);
        for (Recognition.Sampled input : found) {
            inputs.computeIfAbsent(input.file().source().subject(), subject -> new ArrayList<>())
                    .add(input);
        }
        List<Job> jobs = Stream.concat(Stream.of(measure), measure.particular().values().stream())
                .flatMap(each -> jobs(each, inputs.keySet()).stream())
                .toList();
        checkNeeds(measure, jobs, inputs.keySet(), found);
        inputs.keySet()
                .removeIf(subject -> jobs.stream().noneMatch(job -> job.needs().contains(subject)));
        inputs.computeIfPresent(Subject.CASES, (subject, cases) -> Choice.cases(cases, scan.source(), messages::warn));
        List<Recognition.Sampled> used =
                inputs.values().stream().flatMap(List::stream).toList();
        Choice.checkOptions(scan.read(), used, messages::warn);
        Set<String> told =
                used.stream().map(input -> input.file().label()).collect(Collectors.toCollection(HashSet::new));
        for (Recognition.Sampled input : found) {
            if (told.add(input.file().label())) {
                messages.notice("not used: " + input.file().label() + " ("
                        + input.file().source().name() + ")");
            }
        }
        if (scan.asOf() != null || measure.names(NowcastJob.NAME)) {
            inputs.computeIfPresent(Subject.CASES, (subject, cases) -> InputFinder.withHistory(cases, scan.read()));
        }
        return inputs;
    }

    /** Those that are named, and those of {@code all} that have their sources. */
    static List<Job> jobs(MeasureRequest measure, Set<Subject> present) {
        return Jobs.ALL.stream()
                .filter(job -> measure.jobs().contains(job.name())
                        || (measure.jobs().contains(Jobs.EVERY_JOB)
                                && present.containsAll(job.needs())
                                && job.isAmongAll(measure.options())))
                .toList();
    }

    /** A job may lack its sources for one of a project's measures, as long as another job has them. */
    private static void checkNeeds(
            MeasureRequest measure, List<Job> jobs, Set<Subject> present, List<Recognition.Sampled> found) {
        List<Job> unfed =
                jobs.stream().filter(job -> !present.containsAll(job.needs())).toList();
        if (!unfed.isEmpty() && (measure.name().isEmpty() || unfed.size() == jobs.size())) {
            throw lacking(unfed.get(0), found);
        }
        if (jobs.isEmpty()) {
            throw lacking(
                    Jobs.ALL.stream()
                            .filter(job -> !Collections.disjoint(job.needs(), present))
                            .findFirst()
                            .orElseThrow(),
                    found);
        }
    }

    private static Failure lacking(Job job, List<Recognition.Sampled> found) {
        String needs = job.needs().stream()
                .map(subject -> subject == Subject.CASES
                        ? "a file of cases"
                        : "a file of the source " + String.join(" or ", Sources.names(subject)))
                .collect(Collectors.joining(" and "));
        return Failure.usage(job.name() + " needs " + needs + ", and the inputs hold " + Choice.describe(found)
                + "; add it with --input");
    }

    /** Whether the cases are a line list whose rows have points in place of locations. */
    boolean hasPoints() {
        return inputs.getOrDefault(Subject.CASES, List.of()).stream()
                .limit(1)
                .anyMatch(input -> input.file().layout().keys().arePoints());
    }
}
