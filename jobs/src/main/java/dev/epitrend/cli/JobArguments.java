package dev.epitrend.cli;

import static dev.epitrend.cli.GrowthArguments.MOST_RANKS;

import dev.epitrend.job.ClusterAlgorithm;
import dev.epitrend.job.Engine;
import dev.epitrend.job.JobOptions;
import dev.epitrend.source.ReadOptions;
import java.time.DayOfWeek;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the analyses. */
final class JobArguments {
    private static final int MOST_CLUSTERS = 100;

    enum WeekStart {
        MONDAY,
        SUNDAY
    }

    @Option(names = "--engine", paramLabel = "ENGINE", description = "core (default) or sql; the tables are the same.")
    Engine engine = Engine.CORE;

    @Option(names = "--week-start", paramLabel = "DAY", description = "monday (default) or sunday.")
    WeekStart weekStart = WeekStart.MONDAY;

    @Mixin
    final GrowthArguments growth = new GrowthArguments();

    @Option(names = "--continent-top", paramLabel = "N", description = "Locations in continent_stats (default: 100).")
    int continentTop = 100;

    @Option(names = "--cluster-top", paramLabel = "N", description = "Locations clustered each month (default: 50).")
    int clusterTop = 50;

    @Option(names = "--clusters", paramLabel = "N", description = "Clusters each month (default: 4).")
    int clusters = 4;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "exact (default), mllib or lloyd.")
    ClusterAlgorithm algorithm = ClusterAlgorithm.EXACT;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of mllib and lloyd (default: 1).")
    long seed = 1;

    @Option(names = "--forecast-top", paramLabel = "N", description = "Areas in each forecast (default: 5).")
    int forecastTop = 5;

    @Option(names = "--min-days", paramLabel = "N", description = "Days that a forecast needs in a month (default: 3).")
    int minDays = 3;

    @Option(
            names = "--sex",
            paramLabel = "SEX",
            description = "Whose doses to forecast: female (default), male or all.")
    ReadOptions.Sex sex = ReadOptions.Sex.FEMALE;

    JobOptions options() {
        return new JobOptions(
                engine,
                weekStart == WeekStart.MONDAY ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY,
                growth.rules(),
                Converters.within("--continent-top", continentTop, 1, MOST_RANKS),
                new JobOptions.Clustering(
                        Converters.within("--cluster-top", clusterTop, 1, MOST_RANKS),
                        Converters.within("--clusters", clusters, 1, MOST_CLUSTERS),
                        algorithm,
                        seed),
                new JobOptions.Forecast(
                        Converters.within("--forecast-top", forecastTop, 1, MOST_RANKS),
                        Converters.within("--min-days", minDays, 2, 31)));
    }
}
