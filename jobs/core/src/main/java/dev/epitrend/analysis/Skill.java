package dev.epitrend.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;

/** How past forecasts did beside "no change". The scores are added exactly, so that their order makes no difference. */
public record Skill(
        long forecasts, BigDecimal score, BigDecimal alone, BigDecimal baseline, long within50, long within90)
        implements Serializable {
    public static final Skill NONE = new Skill(0, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0, 0);

    /** Of one series. */
    public static final class Sums {

        private long forecasts;
        private double score;
        private double alone;
        private double baseline;
        private long within50;
        private long within90;

        public void add(double[] quantiles, double[] unchanged, double outcome) {
            add(quantiles, quantiles, unchanged, outcome);
        }

        /** The second are the quantiles that there would have been without a lead. */
        public void add(double[] quantiles, double[] withoutLead, double[] unchanged, double outcome) {
            forecasts++;
            double own = Quantiles.score(quantiles, outcome);
            score += own;
            alone += Arrays.equals(withoutLead, quantiles) ? own : Quantiles.score(withoutLead, outcome);
            baseline += Quantiles.score(unchanged, outcome);
            within50 += Quantiles.covers(quantiles, Quantiles.QUARTILE, outcome) ? 1 : 0;
            within90 += Quantiles.covers(quantiles, Quantiles.FIFTH_PERCENTILE, outcome) ? 1 : 0;
        }

        public Skill skill() {
            return new Skill(
                    forecasts,
                    BigDecimal.valueOf(score),
                    BigDecimal.valueOf(alone),
                    BigDecimal.valueOf(baseline),
                    within50,
                    within90);
        }
    }

    public Skill plus(Skill other) {
        return new Skill(
                forecasts + other.forecasts,
                score.add(other.score),
                alone.add(other.alone),
                baseline.add(other.baseline),
                within50 + other.within50,
                within90 + other.within90);
    }

    /** Below 1 is better than "no change"; NaN where that made no error at all. */
    public double relativeScore() {
        return baseline.signum() == 0 ? Double.NaN : score.doubleValue() / baseline.doubleValue();
    }

    public double relativeScoreAlone() {
        return baseline.signum() == 0 ? Double.NaN : alone.doubleValue() / baseline.doubleValue();
    }

    public double coverage50() {
        return (double) within50 / (double) forecasts;
    }

    public double coverage90() {
        return (double) within90 / (double) forecasts;
    }
}
