package org.umaxpro.reliability.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.umaxpro.internal.vector.Vectors;

/** Gradients by finite differences, each as one batch of runs. Steps are standard deviations. */
enum Differences {
  /**
   * Forward. A response with seven digits and a scatter of 1% changes by 1e-4 of itself in such a
   * step, so the gradient keeps two to three digits, and beta twice as many.
   */
  FINE(0.01),
  /** Central, for output that is noisy or has few digits, and to round off a kink. */
  COARSE(0.2);

  final double step;

  Differences(double step) {
    this.step = step;
  }

  /** Returns the gradient of each mode. Where a run fails, the other side stands in, or NaN. */
  double[][] gradients(Margins margins, double[] point, double[] here) {
    int d = point.length;
    double[][] values = margins.at(neighbours(point, IntStream.range(0, this == FINE ? d : 2 * d)));
    values = Arrays.copyOf(values, 2 * d);
    if (this == FINE) {
      addOtherSides(margins, point, values);
    }
    double[][] gradients = new double[here.length][d];
    for (int mode = 0; mode < here.length; mode++) {
      for (int i = 0; i < d; i++) {
        double ahead = (values[i][mode] - here[mode]) / step;
        double behind =
            values[d + i] == null ? Double.NaN : (here[mode] - values[d + i][mode]) / step;
        gradients[mode][i] =
            Double.isNaN(ahead) ? behind : Double.isNaN(behind) ? ahead : (ahead + behind) / 2;
      }
    }
    return gradients;
  }

  private void addOtherSides(Margins margins, double[] point, double[][] values) {
    int d = point.length;
    int[] wanted =
        IntStream.range(d, 2 * d)
            .filter(i -> Arrays.stream(values[i - d]).anyMatch(Double::isNaN))
            .toArray();
    double[][] found = margins.at(neighbours(point, Arrays.stream(wanted)));
    for (int k = 0; k < wanted.length; k++) {
      values[wanted[k]] = found[k];
    }
  }

  /** Indices below the dimension step forwards along their axis, and the others backwards. */
  private double[][] neighbours(double[] point, IntStream indices) {
    int d = point.length;
    return indices
        .mapToObj(i -> Vectors.plus(point, i < d ? step : -step, Vectors.axis(d, i % d)))
        .toArray(double[][]::new);
  }
}
