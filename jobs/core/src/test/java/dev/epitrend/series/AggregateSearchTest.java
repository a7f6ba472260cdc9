package dev.epitrend.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AggregateSearchTest {
    /** The first place is as large as the others together on average, which is where chance misleads most. */
    @ParameterizedTest
    @CsvSource({"2, 0.3, 30", "2, 2, 30", "2, 40, 30", "3, 0.5, 30", "3, 2, 1", "5, 1, 2", "3, 4, 3"})
    void independentCountsAreHardlyEverTakenForASum(int others, double mean, int periodsOfFirst) {
        var random = new Random(others + periodsOfFirst);
        int decided = 0;
        int suspected = 0;
        for (int trial = 0; trial < 1000; trial++) {
            var search = AggregateSearch.amongLocations(new AggregateRules(Set.of(), Set.of()), false);
            for (int place = 0; place <= others; place++) {
                int periods = place == 0 ? periodsOfFirst : 30;
                double expected = place == 0 ? others * mean : mean;
                long[] counts = LongStream.generate(() -> poisson(random, expected))
                        .limit(periods)
                        .toArray();
                search.add(
                        "P" + place,
                        List.of(Series.of(
                                new SeriesKey("P" + place, "", Stratum.NONE), Values.ofDays(30 - periods, counts))),
                        0);
            }
            AggregateSearch.Found found = search.find();
            decided += found.amounts().size();
            suspected += found.suspected().size();
        }

        assertThat(decided).isLessThanOrEqualTo(1);
        assertThat(suspected).isLessThanOrEqualTo(5);
    }

    private static long poisson(Random random, double mean) {
        long count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
