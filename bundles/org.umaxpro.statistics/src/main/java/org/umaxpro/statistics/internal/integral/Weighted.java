package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.statistics.internal.estimate.Order;

/** The distribution of weighted values. Not thread-safe. */
public final class Weighted {
  private static final int NEIGHBOURS = 50;

  /** How far smoothing reaches to each side, in normal scores. */
  private static final double WINDOW = 0.3;

  private final double[] values;
  private final double[] weights;
  private final double total;
  private int[] order = {};
  private double[] cumulative = {};

  Weighted(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    total = sum(i -> 1);
  }

  /** Returns this without the values that are NaN. */
  Weighted defined() {
    int[] kept = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return kept.length == values.length
        ? this
        : new Weighted(
            Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
  }

  /** Returns the mean. */
  public double mean() {
    double origin = values[0];
    return origin + average(i -> values[i] - origin);
  }

  /** Returns the standard deviation. */
  public double std() {
    double mean = mean();
    double unit = Arrays.stream(values).map(x -> Math.abs(x - mean)).max().orElseThrow();
    return unit == 0
        ? 0
        : unit * Math.sqrt(average(i -> (values[i] - mean) / unit * ((values[i] - mean) / unit)));
  }

  /** Returns the weighted mean of a function of the points' indices. */
  public double average(IntToDoubleFunction term) {
    return sum(term) / total;
  }

  /** Returns the share of the weight whose value is {@code value}, which may be NaN. */
  public double share(double value) {
    return average(i -> Double.compare(values[i], value) == 0 ? 1 : 0);
  }

  /** Returns the least value with a given percentage of the weight up to it. */
  public double percentile(double percent) {
    if (order.length == 0) {
      order = Order.of(values);
      cumulative = new double[values.length];
      double below = 0;
      for (int rank = 0; rank < order.length; rank++) {
        below += weights[order[rank]];
        cumulative[rank] = below;
      }
    }
    int found = Arrays.binarySearch(cumulative, total * percent / 100);
    return values[order[Math.min(values.length - 1, found >= 0 ? found : -found - 1)]];
  }

  /**
   * Returns the middle of a parabola through neighbouring percentiles. With Sobol points their
   * errors are nearly independent, and average out; at a gap in the distribution this is biased.
   */
  double smoothedPercentile(double percent) {
    int m = NEIGHBOURS;
    double z = StandardNormal.quantile(percent / 100);
    double middle = percentile(percent);
    double correction = 0;
    for (int k = -m; k <= m; k++) {
      // Savitzky and Golay's weights.
      double weight = 3.0 * (3 * m * m + 3 * m - 1 - 5 * k * k) / (4 * m * m - 1) / (2 * m + 3);
      correction += weight * (percentile(100 * StandardNormal.cdf(z + WINDOW * k / m)) - middle);
    }
    return middle + correction;
  }

  private double sum(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * term.applyAsDouble(i);
    }
    return sum;
  }
}
