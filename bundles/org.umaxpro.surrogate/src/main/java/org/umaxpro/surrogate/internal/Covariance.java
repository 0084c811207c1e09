package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Optional;
import org.umaxpro.api.Monitor;

/**
 * The prior covariance, in units of the process variance: a Matérn correlation, a constant that
 * stands for the unknown mean, a plane of unknown slope if there is a trend, and a nugget that
 * belongs to each run alone.
 */
final class Covariance {
  private static final double CONSTANT = 1;

  private final double[] lengthScales;
  private final double[] weights;
  private final double nugget;
  private final double trend;

  Covariance(double[] lengthScales, double nugget) {
    this(lengthScales, nugget, 0);
  }

  private Covariance(double[] lengthScales, double nugget, double trend) {
    this.trend = trend;
    this.lengthScales = lengthScales;
    this.nugget = nugget;
    weights = Arrays.stream(lengthScales).map(length -> 5 / (length * length)).toArray();
  }

  /** Reads the logarithms of the length scales, of the nugget, and of the trend if there is one. */
  static Covariance ofLogarithms(double[] logarithms, int d) {
    double[] values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
    return new Covariance(
        Arrays.copyOf(values, d), values[d], values.length > d + 1 ? values[d + 1] : 0);
  }

  /** Returns the covariance to try next, if rounding left this one's matrix indefinite. */
  Covariance withLargerNugget() {
    return new Covariance(lengthScales, 10 * nugget, trend);
  }

  double lengthScale(int variable) {
    return lengthScales[variable];
  }

  /** Returns what a squared difference in one input adds to s². */
  double weight(int variable) {
    return weights[variable];
  }

  double nugget() {
    return nugget;
  }

  /** Returns the variance of each coefficient of the plane. */
  double trend() {
    return trend;
  }

  /** Returns the variance of a run at one of some sites. */
  double variance(Sites sites, int index) {
    return 1 + CONSTANT + nugget + (trend > 0 ? trend * sites.ownProduct(index) : 0);
  }

  /** Returns the Matérn distance s from a point to each of the first sites. */
  double[] distances(double[] point, Sites sites, int count) {
    double[] distances = new double[count];
    for (int v = 0; v < weights.length; v++) {
      sites.addSquares(distances, v, point[v], weights[v]);
    }
    for (int i = 0; i < count; i++) {
      distances[i] = Math.sqrt(distances[i]);
    }
    return distances;
  }

  /** Returns the covariance of a point with each site. */
  double[] between(double[] point, Sites sites) {
    double[] row = distances(point, sites, sites.size());
    for (int i = 0; i < row.length; i++) {
      row[i] = Matern.correlation(row[i]) + CONSTANT;
    }
    if (trend > 0) {
      sites.addProducts(row, point, trend);
    }
    return row;
  }

  /** Factors the covariance matrix of the sites. */
  Optional<Factorisation> factor(Sites sites, Monitor monitor) {
    double[][] matrix = new double[sites.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = between(sites.point(i), sites);
      matrix[i][i] = variance(sites, i);
    }
    return Factorisation.of(matrix, monitor);
  }
}
