package dev.epitrend.analysis.forecast;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Weighted least squares whose coefficients are drawn towards a prior. */
final class Ridge {
    /** The first feature is the constant, and a drift of the past seldom lasts. */
    private static final double FIRST_IS_FIRMER = 10;

    private final double[] prior;
    private final double[][] products;
    private final double[] moments;

    /** The strength is that of so much weight on rows in which one feature is 1. */
    Ridge(double[] prior, double strength) {
        this(prior, prior.length, strength, strength);
    }

    /** The coefficients after the first so many have a strength of their own. */
    Ridge(double[] prior, int leading, double strength, double later) {
        this.prior = prior;
        this.products = new double[prior.length][prior.length];
        this.moments = new double[prior.length];
        for (int i = 0; i < prior.length; i++) {
            products[i][i] = i == 0 ? FIRST_IS_FIRMER * strength : i < leading ? strength : later;
            moments[i] = products[i][i] * prior[i];
        }
    }

    /** Features that the row lacks at its end are 0. */
    void add(double[] features, double target, double weight) {
        for (int i = 0; i < Math.min(prior.length, features.length); i++) {
            double weighted = weight * features[i];
            double[] row = products[i];
            moments[i] += weighted * target;
            for (int j = 0; j <= i; j++) {
                row[j] += weighted * features[j];
            }
        }
    }

    double[] solve() {
        return solve(prior.length);
    }

    /** As if there were only the first so many features. */
    double[] solve(int features) {
        RealMatrix symmetric = new Array2DRowRealMatrix(features, features);
        for (int i = 0; i < features; i++) {
            for (int j = 0; j <= i; j++) {
                symmetric.setEntry(i, j, products[i][j]);
                symmetric.setEntry(j, i, products[i][j]);
            }
        }
        return new CholeskyDecomposition(symmetric)
                .getSolver()
                .solve(new ArrayRealVector(moments, 0, features))
                .toArray();
    }

    static double dot(double[] coefficients, double[] features) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * features[i];
        }
        return sum;
    }
}
