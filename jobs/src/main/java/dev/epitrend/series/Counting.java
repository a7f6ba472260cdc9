package dev.epitrend.series;

/** What a file's numbers are. */
public enum Counting {
    NEW_COUNTS(CorrectionPolicy.KEEP),
    RUNNING_TOTALS(CorrectionPolicy.HOLD);

    private final CorrectionPolicy defaultPolicy;

    Counting(CorrectionPolicy defaultPolicy) {
        this.defaultPolicy = defaultPolicy;
    }

    public CorrectionPolicy defaultPolicy() {
        return defaultPolicy;
    }
}
