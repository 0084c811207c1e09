package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Optional;
import org.umaxpro.api.Monitor;

/**
 * The negative log marginal likelihood over the logarithms of the length scales and the nugget. The
 * process variance has a closed form, and is not searched for.
 */
final class Likelihood implements BoundedSearch.Objective {
  private final Sites sites;
  private final double[] responses;
  private final Monitor monitor;

  /** Takes standardised responses that are not all 0. */
  Likelihood(Sites sites, double[] responses, Monitor monitor) {
    this.sites = sites;
    this.responses = responses;
    this.monitor = monitor;
  }

  @Override
  public BoundedSearch.Value at(double[] logarithms) {
    Covariance covariance = Covariance.ofLogarithms(logarithms);
    Optional<Factorisation> factored = covariance.factor(sites, monitor);
    if (factored.isEmpty()) {
      return new BoundedSearch.Value(Double.POSITIVE_INFINITY, () -> new double[logarithms.length]);
    }
    Factorisation factor = factored.get();
    double[] white = factor.whiten(responses);
    double variance = Rows.dot(white, white) / responses.length;
    return new BoundedSearch.Value(
        responses.length * StrictMath.log(variance) / 2 + factor.halfLogDeterminant(),
        () -> gradient(covariance, factor, variance));
  }

  /** Sums (K⁻¹ - αα'/variance) ∂K / 2 over all pairs, by visiting each pair once. */
  private double[] gradient(Covariance covariance, Factorisation factor, double variance) {
    int d = sites.dimension();
    double[] alpha = factor.solve(responses);
    double[][] inverse = factor.inverse(monitor);
    double[] gradient = new double[d + 1];
    for (int i = 0; i < alpha.length; i++) {
      double[] point = sites.point(i);
      double[] pull = covariance.distances(point, sites, i);
      double own = alpha[i] / variance;
      for (int j = 0; j < i; j++) {
        pull[j] = (inverse[i][j] - own * alpha[j]) * Matern.slope(pull[j]);
      }
      double[] squares = new double[i];
      for (int v = 0; v < d; v++) {
        Arrays.fill(squares, 0);
        sites.addSquares(squares, v, point[v], covariance.weight(v));
        gradient[v] += Rows.dot(pull, squares);
      }
      gradient[d] += (inverse[i][i] - own * alpha[i]) * covariance.nugget() / 2;
    }
    return gradient;
  }
}
