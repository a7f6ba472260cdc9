package dev.epitrend.report;

/** One measure's share of the page, from 0 to 1. */
record Room(double share) {
    static final Room ALL = new Room(1);

    /** Its part of what the whole page can hold. */
    int of(long whole) {
        return (int) Math.ceil((double) whole * share);
    }
}
