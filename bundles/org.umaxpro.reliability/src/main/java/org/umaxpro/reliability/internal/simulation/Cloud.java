package org.umaxpro.reliability.internal.simulation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.umaxpro.internal.vector.Vectors;

/** Points of standard normal space, each with the probability that it stands for, on any scale. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Cloud(double[][] points, double[] weights) {
  static final Cloud EMPTY = new Cloud(new double[0][], new double[0]);

  static Cloud evenly(double[][] points) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1);
    return new Cloud(points, weights);
  }

  int size() {
    return points.length;
  }

  double total() {
    return Arrays.stream(weights).sum();
  }

  /** Returns the points whose indices pass a test. */
  Cloud where(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    return new Cloud(
        Arrays.stream(kept).mapToObj(i -> points[i]).toArray(double[][]::new),
        Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
  }

  Cloud times(double factor) {
    return new Cloud(points, Vectors.times(factor, weights));
  }

  /** Returns these points and then another's, as far as a limit allows. */
  Cloud plus(Cloud other, int limit) {
    int size = Math.min(limit, size() + other.size());
    var both = new Cloud(Arrays.copyOf(points, size), Arrays.copyOf(weights, size));
    if (size > size()) {
      System.arraycopy(other.points, 0, both.points, size(), size - size());
      System.arraycopy(other.weights, 0, both.weights, size(), size - size());
    }
    return both;
  }

  /** Returns the weighted mean of at least one point. */
  double[] mean() {
    double[] sum = new double[points[0].length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] += weights[i] * points[i][j];
      }
    }
    return Vectors.times(1 / total(), sum);
  }
}
