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
