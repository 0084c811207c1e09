package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.vector.Vectors;

/**
 * The negative log marginal likelihood over the logarithms of the covariance's parameters. The
 * process variance has a closed form, and is not searched for. Nor is the scale of the response:
 * once the matrix is factored, trying each of several costs little.
 */
final class Likelihood implements BoundedSearch.Objective {
  private final Sites sites;
  private final List<Scaled> scalings;
  private final Monitor monitor;

  /**
   * The responses on one scale.
   *
   * @param values standardised, and not all 0
   * @param cost what makes its likelihood comparable with that on another scale
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Scaled(double[] values, double cost) {}

  /** Takes standardised responses that are not all 0. */
  Likelihood(Sites sites, double[] responses, Monitor monitor) {
    this(sites, List.of(new Scaled(responses, 0)), monitor);
  }

  Likelihood(Sites sites, List<Scaled> scalings, Monitor monitor) {
    this.sites = sites;
    this.scalings = scalings;
    this.monitor = monitor;
  }

  @Override
  public BoundedSearch.Value at(double[] logarithms) {
    Covariance covariance = Covariance.ofLogarithms(logarithms, sites.dimension());
    Optional<Factorisation> factored = covariance.factor(sites, monitor);
    if (factored.isEmpty()) {
      return new BoundedSearch.Value(Double.POSITIVE_INFINITY, () -> new double[logarithms.length]);
    }
    Factorisation factor = factored.get();
    Scaled best = scalings.get(likeliest(factor));
    return new BoundedSearch.Value(
        misfit(factor, best) + factor.halfLogDeterminant(),
        () -> Arrays.copyOf(gradient(covariance, factor, best.values()), logarithms.length));
  }

  /** Returns the index of the scale on which a covariance explains the responses best. */
  int likeliest(Factorisation factor) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < scalings.size() && scalings.size() > 1; k++) {
      double misfit = misfit(factor, scalings.get(k));
      if (misfit < least) {
        least = misfit;
        best = k;
      }
    }
    return best;
  }

  private static double misfit(Factorisation factor, Scaled scaled) {
    double[] responses = scaled.values();
    return responses.length * StrictMath.log(variance(factor, responses)) / 2 + scaled.cost();
  }

  private static double variance(Factorisation factor, double[] responses) {
    double[] white = factor.whiten(responses);
    return Vectors.dot(white, white) / responses.length;
  }

  /** Sums (K⁻¹ - αα'/variance) ∂K / 2 over all pairs, by visiting each pair once. */
  private double[] gradient(Covariance covariance, Factorisation factor, double[] responses) {
    int d = sites.dimension();
    double variance = variance(factor, responses);
    double[] alpha = factor.solve(responses);
    double[][] inverse = factor.inverse(monitor);
    double[] gradient = new double[d + 2];
    for (int i = 0; i < alpha.length; i++) {
      double[] point = sites.point(i);
      double[] pairs = inverse[i];
      double own = alpha[i] / variance;
      for (int j = 0; j <= i; j++) {
        pairs[j] -= own * alpha[j];
      }
      pairs[i] /= 2;
      double[] pull = covariance.distances(point, sites, i);
      for (int j = 0; j < i; j++) {
        pull[j] = pairs[j] * Matern.slope(pull[j]);
      }
      double[] squares = new double[i];
      for (int v = 0; v < d; v++) {
        Arrays.fill(squares, 0);
        sites.addSquares(squares, v, point[v], covariance.weight(v));
        gradient[v] += Vectors.dot(pull, squares);
      }
      gradient[d] += pairs[i] * covariance.nugget();
      if (covariance.trend() > 0) {
        double[] products = new double[i + 1];
        sites.addProducts(products, point, covariance.trend());
        gradient[d + 1] += Vectors.dot(pairs, products);
      }
    }
    return gradient;
  }
}
