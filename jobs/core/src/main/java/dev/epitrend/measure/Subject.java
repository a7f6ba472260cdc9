package dev.epitrend.measure;

/** Which jobs a measure feeds. Nearly all work on cases, and the rest on what only Italy's ministries publish. */
public enum Subject {
    CASES,
    ITALY,
    DOSES_SUMMARY,
    DOSES,
    CENTRES;

    /** The two strata of {@link #ITALY}. */
    public static final String RECOVERED = "recovered";

    public static final String TESTS = "tests";

    /** The list of centres has no dates; each of its series is a single count of the rows that name the centre. */
    public boolean isDated() {
        return this != CENTRES;
    }
}
