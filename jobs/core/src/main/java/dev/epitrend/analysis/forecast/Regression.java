package dev.epitrend.analysis.forecast;

import dev.epitrend.analysis.Quantiles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * For each horizon, a median regression of the change, another for its spread, and the quantiles of what is left. The
 * first is solved both with and without the leads' features.
 */
final class Regression implements Model {
    /** The fit starts from its prior, and more rounds of reweighting change the forecasts' error by under 1%. */
    private static final int ROUNDS = 2;

    /** The strengths of the priors, in periods of data. The tails need more data than the mean size of an error. */
    private static final double SPREAD_STRENGTH = 10;

    private static final double SHAPE_STRENGTH = 30;
    private static final double LEAD_STRENGTH = 1.5;

    /** In mean errors. They keep a near hit from taking all the weight, and a wild miss from setting the spread. */
    private static final double SMALL_ERROR = 0.5;

    private static final double LARGE_ERROR = 5;

    /** The last two are the coefficients with the leads, and the share of the errors that those leave. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Fit(double[] centre, double[] spread, double[] shape, double[] led, double narrowing)
            implements Serializable {}

    private final List<Fit> fits;

    Regression(List<Examples> horizons, boolean seasonal, double strength, int leads) {
        fits = horizons.stream()
                .map(examples -> fit(examples, Feature.prior(examples.horizon(), seasonal), strength, leads))
                .toList();
    }

    private static Fit fit(Examples examples, double[] prior, double strength, int leads) {
        int horizon = examples.horizon();
        double[] spreadPrior = Situation.spreadPrior(horizon);
        double usualSpread = Math.exp(spreadPrior[0]);
        // Several leads say much the same, so they share one's worth.
        double[] ledPrior = DoubleStream.concat(
                        Arrays.stream(prior),
                        IntStream.range(0, leads)
                                .boxed()
                                .flatMapToDouble(lead ->
                                        Arrays.stream(Guide.prior(horizon)).map(each -> each / leads)))
                .toArray();
        double[] centre = prior;
        double[] led = ledPrior;
        double[] spread = spreadPrior;
        for (int round = 1; round <= ROUNDS; round++) {
            Ridge nextCentre = new Ridge(ledPrior, prior.length, strength, LEAD_STRENGTH);
            Ridge nextSpread = new Ridge(spreadPrior, SPREAD_STRENGTH);
            for (int i = 0; i < examples.size(); i++) {
                Situation situation = examples.situations().get(i);
                double logSpread = Ridge.dot(spread, situation.spread);
                double size = Math.exp(logSpread);
                double error =
                        Math.abs(situation.change(horizon) - Ridge.dot(centre, situation.features(horizon))) / size;
                // Least squares with weights of one over the error tends to the median.
                nextCentre.add(
                        row(situation, horizon, prior.length, round == ROUNDS),
                        situation.change(horizon),
                        examples.weights()[i] * usualSpread / (size * Math.max(SMALL_ERROR, error)));
                // A step of Fisher scoring for the mean size of the error.
                nextSpread.add(situation.spread, logSpread + Math.min(error, LARGE_ERROR) - 1, examples.weights()[i]);
            }
            centre = nextCentre.solve(prior.length);
            led = leads == 0 ? centre : nextCentre.solve();
            spread = nextSpread.solve();
        }
        double[] errors = new double[examples.size()];
        double alone = SPREAD_STRENGTH;
        double helped = SPREAD_STRENGTH;
        for (int i = 0; i < errors.length; i++) {
            Situation situation = examples.situations().get(i);
            double size = Math.exp(Ridge.dot(spread, situation.spread));
            errors[i] = (situation.change(horizon) - Ridge.dot(centre, situation.features(horizon))) / size;
            if (situation.led != null) {
                alone += examples.weights()[i] * Math.min(LARGE_ERROR, Math.abs(errors[i]));
                helped += examples.weights()[i]
                        * Math.min(LARGE_ERROR, Math.abs(errors[i] - shift(centre, led, situation, horizon) / size));
            }
        }
        double[] shape = Quantiles.of(errors, examples.weights(), errors.length);
        double share = examples.total() / (examples.total() + SHAPE_STRENGTH);
        Arrays.setAll(shape, i -> share * shape[i] + (1 - share) * logistic(Quantiles.level(i)));
        return new Fit(centre, spread, shape, led, helped / alone);
    }

    /** So many of the situation's own features, and then those of the leads if it has any. */
    private static double[] row(Situation situation, int horizon, int own, boolean withLeads) {
        double[] led = withLeads ? situation.led : null;
        double[] row = Arrays.copyOf(situation.features(horizon), own + (led == null ? 0 : led.length));
        if (led != null) {
            System.arraycopy(led, 0, row, own, led.length);
        }
        return row;
    }

    private static double shift(double[] centre, double[] led, Situation now, int horizon) {
        return Ridge.dot(led, row(now, horizon, centre.length, true)) - Ridge.dot(centre, now.features(horizon));
    }

    /** The quantile of a logistic distribution whose mean size is 1. */
    private static double logistic(double level) {
        return Math.log(level / (1 - level)) / Math.log(4);
    }

    @Override
    public double[] changes(Situation now, int horizon) {
        Fit fit = fits.get(horizon - 1);
        double centre = Ridge.dot(fit.centre(), now.features(horizon));
        double spread = Math.exp(Ridge.dot(fit.spread(), now.spread));
        double[] changes = new double[Quantiles.COUNT];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = centre + spread * fit.shape()[i];
        }
        return changes;
    }

    @Override
    public Pull pull(Situation now, int horizon) {
        Fit fit = fits.get(horizon - 1);
        return now.led == null ? Pull.NONE : new Pull(shift(fit.centre(), fit.led(), now, horizon), fit.narrowing());
    }
}
