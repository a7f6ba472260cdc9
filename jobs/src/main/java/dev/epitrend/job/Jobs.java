package dev.epitrend.job;

import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** Every job. */
public final class Jobs {
    public static final String EVERY_JOB = "all";

    public static final List<Job> ALL = List.of(
            new WeeklyAveragesJob(),
            new ContinentStatsJob(),
            new TrendClustersJob(),
            new MovingAverageJob(),
            new TopGrowthJob(),
            new DosesPerCentreJob(),
            new DoseForecastJob());

    private Jobs() {}

    public static Job named(String name) {
        return ALL.stream()
                .filter(job -> job.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Failure.usage("there is no job " + Wording.quote(name) + "; the jobs are "
                        + ALL.stream().map(Job::name).collect(Collectors.joining(", ")) + ", or " + EVERY_JOB));
    }
}
