package dev.epitrend.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.series.DailySeries;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentCountsTest {
    private static final int TODAY = 20_000;

    private static List<Arrival> days(int... days) {
        return IntStream.range(0, days.length)
                .mapToObj(i -> new Arrival(days[i], 10 + i, 0, i, 0))
                .toList();
    }

    @Test
    void theStateIsBoundedByTheLatenessAndNotByTheHistory() {
        var recent = new RecentCounts(14, null);
        recent.admit("A", days(IntStream.range(0, 15).toArray()), TODAY);
        int size = recent.encode().length;
        recent.admit("A", days(IntStream.range(15, 5000).toArray()), TODAY);
        assertThat(recent.encode()).hasSize(size);
    }

    @Test
    void rejectsWhatIsLateOrAfterTomorrowWithoutMovingTheNewestDay() {
        Verdict verdict = new RecentCounts(14, null).admit("A", days(100, TODAY + 2, 86, 85, TODAY + 1), TODAY);

        assertThat(verdict.accepted()).isEqualTo(3);
        assertThat(verdict.rejections())
                .map(rejection -> rejection.offset() + " " + rejection.reason())
                .containsExactly("1 dated after tomorrow", "3 late: more than 14 days behind 1970-04-11");
    }

    /** The bytes are those of format 1, which every later version must read. */
    @Test
    void aRepeatOfAStoredCountChangesNothing() {
        byte[] stored = {1, 0, 0, 0, 100, 0, 0, 0, 0, 0, 0, 0, 10};
        assertThat(new RecentCounts(14, stored)
                        .admit("A", days(100), TODAY)
                        .patch()
                        .isEmpty())
                .isTrue();
        assertThat(new RecentCounts(14, stored)
                        .admit("A", days(99, 100), TODAY)
                        .patch()
                        .applyTo(new DailySeries(0)))
                .isEqualTo(new DailySeries(99, 10, 11));
    }

    @Test
    void offsetsOrderOnePartitionAndTimestampsSeveral() {
        var first = new Arrival(1, 1, 0, 7, 500);
        var second = new Arrival(1, 2, 0, 8, 100);
        var third = new Arrival(1, 3, 1, 0, 600);
        assertThat(Arrival.inOrder(List.of(third, second, first)))
                .map(Arrival::count)
                .containsExactly(1L, 2L, 3L);
    }
}
