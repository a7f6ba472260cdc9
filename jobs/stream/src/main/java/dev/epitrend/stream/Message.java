package dev.epitrend.stream;

import dev.epitrend.series.Values;

/** A message of the topic, as far as the stream needs it. */
sealed interface Message {
    String DATE = "dateReported";
    String COUNTRY = "countryName";
    String COUNT = "newCases";
    String RETRACT = "retract";
    String MADE_UP = "madeUp";

    /** In place of a count: the day is as if it had never been sent. */
    long RETRACTED = Long.MIN_VALUE + 1;

    /** The count may be {@link Values#UNREPORTED} or {@link #RETRACTED}. */
    record Report(String country, int day, long count, boolean madeUp) implements Message {}

    record Unreadable(String reason) implements Message {}
}
