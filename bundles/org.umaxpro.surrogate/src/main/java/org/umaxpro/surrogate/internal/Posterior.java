package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.Monitor;

/**
 * The joint error of the predictions at many points. A partial Cholesky factor holds what the first
 * points share with all the others; each point's remaining variance is its own, so every point has
 * its exact variance.
 */
final class Posterior {
  private static final int MOST_PIVOTS = 128;

  private final double[][] shared;
  private final double[] ownStd;
  private final Monitor monitor;

  /**
   * Conditions the prior on the runs.
   *
   * @param explained the whitened covariances of each run with the targets
   */
  Posterior(Covariance covariance, Sites targets, double[][] explained, Monitor monitor) {
    this.monitor = monitor;
    int size = targets.size();
    int pivots = Math.min(MOST_PIVOTS, size);
    double[] left = new double[size];
    Arrays.setAll(left, j -> covariance.variance(targets, j));
    // Further pivots continue the runs' own factorisation, as if they were runs too.
    double[][] rows = Arrays.copyOf(explained, explained.length + pivots);
    for (int k = 0; k < rows.length; k++) {
      monitor.checkCancelled();
      int pivot = k - explained.length;
      if (pivot >= 0) {
        rows[k] = covariance.between(targets.point(pivot), targets);
        rows[k][pivot] = covariance.variance(targets, pivot);
        Rows.subtract(rows[k], rows, Rows.column(rows, k, pivot), 0, size);
        Arrays.fill(rows[k], 0, pivot, 0);
        Rows.scale(rows[k], 1 / Math.sqrt(Math.max(rows[k][pivot], covariance.nugget())));
      }
      for (int j = 0; j < size; j++) {
        left[j] -= rows[k][j] * rows[k][j];
      }
    }
    shared = Arrays.copyOfRange(rows, explained.length, rows.length);
    ownStd = Arrays.stream(left).map(variance -> Math.sqrt(Math.max(0, variance))).toArray();
  }

  /** Draws errors, in units of the process's standard deviation. */
  double[][] draw(int count, long seed) {
    var normal = ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
    double[][] errors = new double[count][ownStd.length];
    for (double[] error : errors) {
      monitor.checkCancelled();
      Arrays.setAll(error, j -> ownStd[j] * normal.sample());
      Rows.subtract(error, shared, normal.samples(shared.length).toArray(), 0, error.length);
    }
    return errors;
  }
}
