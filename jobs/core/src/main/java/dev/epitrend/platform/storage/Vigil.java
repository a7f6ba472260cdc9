package dev.epitrend.platform.storage;

import dev.epitrend.platform.text.Wording;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hadoop.fs.FileSystem;

/**
 * Bounds every wait on one server. A call may take any time as long as the server answers other questions meanwhile. Hadoop's own
 * time-outs could not be set low enough without harming long transfers.
 */
final class Vigil {
    static final Duration PATIENCE = Duration.ofSeconds(18);
    private static final Duration BETWEEN_QUESTIONS = Duration.ofSeconds(5);
    private static final Map<FileSystem, Vigil> ALL = Collections.synchronizedMap(new WeakHashMap<>());
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(call -> {
        Thread thread = new Thread(call, "storage");
        thread.setDaemon(true);
        return thread;
    });

    /** A call on the server. */
    @FunctionalInterface
    interface Call<T> {
        T call() throws IOException;
    }

    /** Until then calls fail at once, so that tidying up after a failure does not wait all over again. */
    private volatile Instant givenUpUntil = Instant.MIN;

    static Vigil over(FileSystem server) {
        return ALL.computeIfAbsent(server, first -> new Vigil());
    }

    <T> T await(Call<T> call, Call<?> question) throws IOException {
        checkNotGivenUp();
        Future<T> answer = THREADS.submit(call::call);
        try {
            while (true) {
                try {
                    return answer.get(BETWEEN_QUESTIONS.toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException slow) {
                    ask(question, answer);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } finally {
            answer.cancel(true);
        }
    }

    private void ask(Call<?> question, Future<?> awaited) throws IOException, InterruptedException {
        checkNotGivenUp();
        Future<?> answer = THREADS.submit(question::call);
        try {
            answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException refusal) {
            // That is an answer too, and the call will meet it itself.
        } catch (TimeoutException silent) {
            answer.cancel(true);
            if (!awaited.isDone()) {
                givenUpUntil = Instant.now().plus(BETWEEN_QUESTIONS.multipliedBy(2));
                checkNotGivenUp();
            }
        }
    }

    private void checkNotGivenUp() throws ConnectException {
        if (Instant.now().isBefore(givenUpUntil)) {
            throw new ConnectException("no answer in " + Wording.count(PATIENCE.toSeconds(), "second"));
        }
    }
}
