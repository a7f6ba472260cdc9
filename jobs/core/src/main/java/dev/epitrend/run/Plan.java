package dev.epitrend.run;

import dev.epitrend.job.Job;
import dev.epitrend.job.nowcast.NowcastJob;
import dev.epitrend.measure.Subject;
import dev.epitrend.option.Arguments;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.read.input.Choice;
import dev.epitrend.read.input.InputFinder;
import dev.epitrend.read.input.Recognition;
import dev.epitrend.read.layout.Sources;
import dev.epitrend.read.scan.ScanOptions;
import dev.epitrend.warning.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The jobs to run on a measure, and the files that they need. */
public record Plan(MeasureRequest measure, List<Job> jobs, Map<Subject, List<Recognition.Sampled>> inputs) {
    public static Plan of(MeasureRequest measure, List<Recognition.Sampled> found, Messages messages) {
        ScanOptions scan = measure.scan();
        List<String> words = measure.jobs();
        Map<Subject, List<Recognition.Sampled>> inputs = new EnumMap<>(Subject.class);
        for (Recognition.Sampled input : found) {
            inputs.computeIfAbsent(input.file().source().subject(), subject -> new ArrayList<>())
                    .add(input);
        }
        List<Job> jobs = jobs(words, measure.options(), inputs.keySet(), found);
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
        if (scan.asOf() != null || words.contains(NowcastJob.NAME)) {
            inputs.computeIfPresent(Subject.CASES, (subject, cases) -> InputFinder.withHistory(cases, scan.read()));
        }
        return new Plan(measure, jobs, inputs);
    }

    private static List<Job> jobs(
            List<String> words, Arguments options, Set<Subject> present, List<Recognition.Sampled> found) {
        for (String word : words) {
            if (!word.equals(Jobs.EVERY_JOB)
                    && !present.containsAll(Jobs.named(word).needs())) {
                throw lacking(Jobs.named(word), found);
            }
        }
        List<Job> jobs = Jobs.ALL.stream()
                .filter(job -> words.contains(job.name())
                        || (words.contains(Jobs.EVERY_JOB)
                                && present.containsAll(job.needs())
                                && job.isAmongAll(options)))
                .toList();
        if (jobs.isEmpty()) {
            throw lacking(
                    Jobs.ALL.stream()
                            .filter(job -> !Collections.disjoint(job.needs(), present))
                            .findFirst()
                            .orElseThrow(),
                    found);
        }
        return jobs;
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
}
