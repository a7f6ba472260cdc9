package dev.epitrend.platform.failure;

/** The exit statuses that users script against. */
public enum ExitStatus {
    DONE(0),
    INFRASTRUCTURE(1),
    USAGE(2),
    BAD_INPUT(3),
    /** All was written, and the run found what --fail-on names. */
    FOUND(4);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
