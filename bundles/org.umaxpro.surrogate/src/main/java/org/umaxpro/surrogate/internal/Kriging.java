package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.vector.Vectors;

/** A Gaussian process conditioned on standardised responses. Variances are in the process's own. */
final class Kriging {
  /** So many targets at a time keep their covariances with the runs in the processor's cache. */
  private static final int BLOCK = 256;

  private final Sites sites;
  private final Covariance covariance;
  private final Factorisation factor;
  private final double[] alpha;
  private final double[] white;

  /** The mean, and the variance without the nugget, at each of some points. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Predictions(double[] means, double[] variances) {}

  private Kriging(Sites sites, Covariance covariance, Factorisation factor, double[] responses) {
    this.sites = sites;
    this.covariance = covariance;
    this.factor = factor;
    alpha = factor.solve(responses);
    white = factor.whiten(responses);
  }

  /** Enlarges the nugget if rounding leaves the matrix indefinite. */
  static Kriging of(Sites sites, Covariance covariance, double[] responses, Monitor monitor) {
    Covariance tried = covariance;
    Optional<Factorisation> factored = tried.factor(sites, monitor);
    while (factored.isEmpty()) {
      tried = tried.withLargerNugget();
      factored = tried.factor(sites, monitor);
    }
    return new Kriging(sites, tried, factored.get(), responses);
  }

  /** Conditions the same process on other responses at the same sites. */
  Kriging with(double[] responses) {
    return new Kriging(sites, covariance, factor, responses);
  }

  Training.Choice choice() {
    return new Training.Choice(sites.features(), covariance);
  }

  Factorisation factor() {
    return factor;
  }

  /** Returns the most likely standard deviation of the process. */
  double amplitude() {
    return Math.sqrt(Vectors.dot(white, white) / white.length);
  }

  double mean(double[] physical) {
    return Vectors.dot(alpha, covariance.between(sites.features().of(physical), sites));
  }

  /** Returns the variance of a new run, so with the nugget. */
  double variance(double[] physical) {
    var target = new Sites(sites.features(), new double[][] {physical});
    double[] explained = factor.whiten(covariance.between(target.point(0), sites));
    double left = covariance.variance(target, 0) - Vectors.dot(explained, explained);
    return Math.max(covariance.nugget(), left);
  }

  Predictions predict(double[][] physical) {
    var all = new Predictions(new double[physical.length], new double[physical.length]);
    for (int from = 0; from < physical.length; from += BLOCK) {
      int size = Math.min(BLOCK, physical.length - from);
      var targets = new Sites(sites.features(), Arrays.copyOfRange(physical, from, from + size));
      double[] means = new double[size];
      double[] variances = new double[size];
      Arrays.setAll(variances, j -> covariance.variance(targets, j) - covariance.nugget());
      double[][] explained = explained(targets, Monitor.NONE);
      for (int i = 0; i < explained.length; i++) {
        learn(means, variances, explained[i], white[i]);
      }
      System.arraycopy(means, 0, all.means(), from, size);
      System.arraycopy(variances, 0, all.variances(), from, size);
    }
    return all;
  }

  /** Returns the covariance matrix of the errors at some points, without the nugget. */
  double[][] covariance(double[][] physical) {
    var targets = new Sites(sites.features(), physical);
    double[][] explained = explained(targets, Monitor.NONE);
    double[][] matrix = new double[physical.length][];
    for (int j = 0; j < matrix.length; j++) {
      matrix[j] = covariance.between(targets.point(j), targets);
      Rows.subtract(
          matrix[j], explained, Rows.column(explained, explained.length, j), 0, matrix.length);
    }
    return matrix;
  }

  Posterior posterior(double[][] physical, Monitor monitor) {
    var targets = new Sites(sites.features(), physical);
    return new Posterior(covariance, targets, explained(targets, monitor), monitor);
  }

  /** Returns the whitened covariances of each run with the targets. */
  private double[][] explained(Sites targets, Monitor monitor) {
    double[][] explained = new double[sites.size()][];
    Arrays.setAll(explained, i -> covariance.between(sites.point(i), targets));
    factor.whitenColumns(explained, monitor);
    return explained;
  }

  private static void learn(double[] means, double[] variances, double[] explained, double white) {
    for (int j = 0; j < means.length; j++) {
      means[j] += white * explained[j];
      variances[j] -= explained[j] * explained[j];
    }
  }
}
