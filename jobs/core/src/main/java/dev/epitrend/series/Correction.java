package dev.epitrend.series;

import java.io.Serializable;

/**
 * A fall in a total, or a negative count, as the file gave it.
 *
 * @param side for a proportion, the name of the count that fell; otherwise empty
 */
public record Correction(int day, long change, String side) implements Serializable {}
