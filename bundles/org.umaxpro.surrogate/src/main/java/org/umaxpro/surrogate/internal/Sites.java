package org.umaxpro.surrogate.internal;

import java.util.Arrays;

/** Points in feature space, by columns, so that the distances to all of them vectorise. */
final class Sites {
  private final Features features;
  private final double[][] points;
  private final double[][] columns;

  Sites(Features features, double[][] physical) {
    this.features = features;
    points = Arrays.stream(physical).map(features::of).toArray(double[][]::new);
    columns = new double[features.variables().size()][];
    Arrays.setAll(columns, v -> Rows.column(points, points.length, v));
  }

  Features features() {
    return features;
  }

  int size() {
    return points.length;
  }

  int dimension() {
    return columns.length;
  }

  double[] point(int index) {
    return points[index];
  }

  /**
   * Adds the covariance that a random plane gives a point with the first {@code sums.length} sites.
   */
  void addProducts(double[] sums, double[] point, double weight) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight;
    }
    for (int v = 0; v < columns.length; v++) {
      double[] column = columns[v];
      double value = point[v];
      if (features.isNominal(v)) {
        for (int i = 0; i < sums.length; i++) {
          sums[i] += column[i] == value ? weight : 0;
        }
      } else {
        double factor = weight * value;
        for (int i = 0; i < sums.length; i++) {
          sums[i] += factor * column[i];
        }
      }
    }
  }

  /** Returns the variance that a random plane gives one site. */
  double ownProduct(int index) {
    double sum = 1;
    for (int v = 0; v < columns.length; v++) {
      sum += features.isNominal(v) ? 1 : points[index][v] * points[index][v];
    }
    return sum;
  }

  /**
   * Adds one input's weighted squared distance from a value, for the first {@code sums.length}
   * sites. Any two categories lie at distance 1, as the corners of a simplex do.
   */
  void addSquares(double[] sums, int variable, double value, double weight) {
    double[] column = columns[variable];
    if (features.isNominal(variable)) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += column[i] == value ? 0 : weight;
      }
    } else {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight * ((column[i] - value) * (column[i] - value));
      }
    }
  }
}
