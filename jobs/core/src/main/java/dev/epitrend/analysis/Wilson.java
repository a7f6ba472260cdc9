package dev.epitrend.analysis;

import dev.epitrend.series.Proportion;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Wilson's 95% interval of a proportion, in percent. That of commons-math takes no counts beyond two billion, and finds z anew each time. */
public record Wilson(double low, double high) {
    private static final double Z = new NormalDistribution(null, 0, 1, 1e-15).inverseCumulativeProbability(0.975);

    /** Both are NaN where there is no percentage. */
    public static Wilson of(double numerator, double denominator) {
        double share = Proportion.percent(numerator, denominator) / Proportion.WHOLE;
        if (Double.isNaN(share)) {
            return new Wilson(Double.NaN, Double.NaN);
        }
        double centre = numerator + Z * Z / 2;
        double reach = Z * Math.sqrt(numerator * (1 - share) + Z * Z / 4);
        double scale = Proportion.WHOLE / (denominator + Z * Z);
        return new Wilson(
                share == 0 ? 0 : scale * (centre - reach), share == 1 ? Proportion.WHOLE : scale * (centre + reach));
    }
}
