package dev.epitrend.analysis.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.analysis.Exclusions;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.series.Stratum;
import dev.epitrend.series.Values;
import dev.epitrend.testing.Epidemics;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EpisodeSearchTest {
    private static List<Episode> search(long[] counts, int from) {
        Values weeks = Epidemics.weeks(counts);
        var rules = new SeriesDetectors.Rules(List.of(), 5, 0, Exclusions.NONE, Exclusions.NONE, 0);
        Series series = Series.of(new SeriesKey("A", "", Stratum.NONE), weeks);
        return new SeriesDetectors(series, Observations.of(series, weeks, 0), rules)
                .search(week -> week % 17 == 0, weeks.last())
                .since(weeks.last() - from);
    }

    @Test
    void aThresholdFromTheSummerDoesNotOutlastAnOrdinaryWinter() {
        long[] counts =
                LongStream.range(0, 104).map(week -> week % 52 < 20 ? 2 : 200).toArray();
        Episode second = search(counts, 40).get(search(counts, 40).size() - 1);
        assertThat(second.first()).isEqualTo(Epidemics.FIRST + 72);
        assertThat(second.isOver()).isTrue();

        Arrays.fill(counts, 0, 52, 2);
        assertThat(search(counts, 40)).singleElement().matches(outbreak -> !outbreak.isOver());
    }

    @Test
    void sparingFitsLosesNoEpisode() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            long[] counts = Epidemics.seasonal(seed, seed % 2 == 0 ? 0.2 : 20, 60 + random.nextInt(200));
            for (int week = counts.length - random.nextInt(50), end = week + random.nextInt(40);
                    week < Math.min(end, counts.length);
                    week++) {
                counts[week] = 2 * counts[week] + random.nextInt(9);
            }
            int from = Epidemics.FIRST + counts.length - 12;
            List<Episode> all = search(counts, 60).stream()
                    .filter(episode -> episode.endedIn() > from + 1)
                    .toList();
            assertThat(search(counts, 11).stream().filter(episode -> episode.endedIn() > from + 1))
                    .as("seed " + seed)
                    .containsExactlyElementsOf(all);
            found += all.size();
        }
        assertThat(found).isGreaterThan(150);
    }
}
