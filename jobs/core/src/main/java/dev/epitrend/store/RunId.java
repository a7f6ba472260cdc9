package dev.epitrend.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Names a run by its start in UTC and a random tail, so that names sort by time and never collide. */
public record RunId(String text) {
    private static final Pattern FORM = Pattern.compile("\\d{8}T\\d{9}Z-[0-9a-f]{6}");

    public static RunId startingAt(Instant start) {
        String random = HexFormat.of()
                .toHexDigits(ThreadLocalRandom.current().nextInt())
                .substring(2);
        return new RunId(stamp(start) + "-" + random);
    }

    public static Optional<RunId> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(new RunId(text)) : Optional.empty();
    }

    public boolean startedBefore(Instant time) {
        return text.compareTo(stamp(time)) < 0;
    }

    private static String stamp(Instant time) {
        String seconds = time.truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:Z]", "");
        return seconds + Long.toString(1000 + time.toEpochMilli() % 1000).substring(1) + "Z";
    }

    @Override
    public String toString() {
        return text;
    }
}
