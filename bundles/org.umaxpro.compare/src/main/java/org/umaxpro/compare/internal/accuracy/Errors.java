package org.umaxpro.compare.internal.accuracy;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.umaxpro.compare.internal.common.Scatter;

/**
 * How far the estimates of many designs lie from the truth. Each {@code …Error} is a standard
 * error, from the finite number of designs and from the error of the truth.
 */
record Errors(
    int designs,
    double average,
    double bias,
    double biasError,
    double spread,
    double spreadError,
    double rmse,
    double rmseError) {

  /** A table holds a hundred tests, so each must seldom cry wolf. */
  private static final double FALSE_ALARMS = 0.001;

  /** Sums of equal values differ by this share through rounding alone. */
  private static final double ROUNDING = 1e-12;

  static Errors of(double[] estimates, Reference.Estimate truth) {
    double[] misses = Arrays.stream(estimates).map(x -> x - truth.value()).toArray();
    Scatter miss = Scatter.of(misses);
    double rmse = miss.rootMeanSquare();
    double fromTruth = rmse == 0 ? 0 : truth.error() * (miss.mean() / rmse);
    return new Errors(
        miss.count(),
        Scatter.of(estimates).mean(),
        miss.mean(),
        StrictMath.hypot(miss.standardError(), truth.error()),
        miss.std(),
        errorOfRoot(misses, miss.mean(), miss.std()),
        rmse,
        StrictMath.hypot(errorOfRoot(misses, 0, rmse), fromTruth));
  }

  /** Averages the prediction errors of many surrogates, each already a root mean square. */
  static Errors ofPredictions(double[] errors) {
    Scatter all = Scatter.of(errors);
    return new Errors(
        all.count(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        all.std(),
        errorOfRoot(errors, all.mean(), all.std()),
        all.mean(),
        all.standardError());
  }

  /** The delta method for a root mean square about a centre; it assumes no distribution. */
  private static double errorOfRoot(double[] values, double centre, double root) {
    if (root == 0) {
      return 0;
    }
    double[] squares =
        Arrays.stream(values).map(x -> (x - centre) / root).map(z -> z * z).toArray();
    return root * Scatter.of(squares).standardError() / 2;
  }

  /** Returns whether the bias is more than chance explains. */
  boolean isBiased() {
    if (designs < 2 || Double.isNaN(bias)) {
      return false;
    }
    // Where designs hardly differ, the error is the truth's, which rests on few nets.
    boolean truthDominates = biasError > 1.5 * spread / Math.sqrt(designs);
    int freedom = (truthDominates ? Math.min(designs, Reference.NETS) : designs) - 1;
    double limit = TDistribution.of(freedom).inverseSurvivalProbability(FALSE_ALARMS / 2);
    return Math.abs(bias) > limit * biasError + ROUNDING * Math.abs(average);
  }

  /** Returns whether this RMSE is within two standard errors of a lower one. */
  boolean rivals(Errors lowest) {
    return rmse <= lowest.rmse
        || rmse - lowest.rmse <= 2 * StrictMath.hypot(rmseError, lowest.rmseError);
  }
}
