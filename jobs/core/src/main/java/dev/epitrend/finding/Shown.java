package dev.epitrend.finding;

import dev.epitrend.series.Population;
import dev.epitrend.series.Proportion;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A figure that a reader may see. Only {@link Disclosure} makes one from a table's cell, so none can skip the rule for small counts. */
public final class Shown {
    /** No figure: it is unreported, or would give a small count away. */
    public static final Shown NONE = new Shown(Double.NaN, 0);

    private final double value;
    private final int below;

    private Shown(double value, int below) {
        this.value = value;
        this.below = below;
    }

    static Shown exactly(double value) {
        return Double.isFinite(value) ? new Shown(value, 0) : NONE;
    }

    static Shown below(int limit) {
        return new Shown(Double.NaN, limit);
    }

    /** NaN if there is none, or it is small. So whatever is computed from it is absent too. */
    public double value() {
        return value;
    }

    public boolean isNumber() {
        return !Double.isNaN(value);
    }

    /** Whether it is a count above 0 that is only said to be below the {@link #limit}. */
    public boolean isSmall() {
        return below > 0;
    }

    public int limit() {
        return below;
    }

    public boolean isPresent() {
        return isNumber() || isSmall();
    }

    /** For sorting: a small count lies between 0 and every other, and no figure comes last. */
    public double size() {
        return isNumber() ? value : isSmall() ? 0.5 : Double.NEGATIVE_INFINITY;
    }

    public Shown unsigned() {
        return isNumber() ? exactly(Math.abs(value)) : this;
    }

    /** None where either is small, or the pair is impossible. */
    public Shown percentOf(Shown whole) {
        return exactly(Proportion.percent(value, whole.value));
    }

    public Shown per100k(double people) {
        return people > 0 ? exactly(value * Population.RATE_BASE / people) : NONE;
    }

    /** In percent. None unless the earlier figure is above 0. */
    public Shown changeFrom(Shown earlier) {
        return earlier.value > 0 ? exactly(100 * (value - earlier.value) / earlier.value) : NONE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shown shown && Double.compare(value, shown.value) == 0 && below == shown.below;
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, below);
    }

    @Override
    public String toString() {
        return isSmall() ? "<" + below : isNumber() ? Double.toString(value) : "none";
    }
}
