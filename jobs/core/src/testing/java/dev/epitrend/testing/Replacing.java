package dev.epitrend.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.platform.failure.Deadline;
import dev.epitrend.platform.storage.Address;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Replaces a run's input again and again, with versions of the same length. */
public final class Replacing {
    private Replacing() {}

    private static String version(int count) {
        var text = new StringBuilder("date,location,new_cases\n");
        for (int row = 0; row < 20_000; row++) {
            text.append(LocalDate.of(2020, 1, 1).plusDays(row % 100))
                    .append(",P")
                    .append(row / 100)
                    .append(',')
                    .append(count)
                    .append('\n');
        }
        return text.toString();
    }

    /** The run writes moving_average, in many splits. */
    public static void assertNoTableMixesVersions(Address input, Address output, Supplier<Outcome> run) {
        List<String> versions =
                IntStream.rangeClosed(1, 9).mapToObj(Replacing::version).toList();
        input.replaceText(versions.get(0));
        CompletableFuture<Outcome> running = CompletableFuture.supplyAsync(run, task -> new Thread(task).start());
        for (int turn = 1; !running.isDone(); turn++) {
            input.replaceText(versions.get(turn % versions.size()));
            Deadline.pause(Duration.ofMillis(20));
        }

        Optional<String> table = output.child("moving_average.csv").readText();
        if (running.join().status() == 0) {
            assertThat(table.orElseThrow()
                            .lines()
                            .skip(1)
                            .map(row -> row.split(",", -1)[2])
                            .distinct())
                    .hasSize(1);
        } else {
            running.join().failed(1, "was replaced");
            assertThat(table).isEmpty();
        }
    }
}
