package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The distribution of weighted values. Not thread-safe. */
final class Weighted {
  private final double[] values;
  private final double[] weights;
  private final double total;
  private double[] sorted = {};
  private double[] cumulative = {};

  Weighted(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    total = sum(i -> 1);
  }

  double mean() {
    double origin = values[0];
    return origin + average(i -> values[i] - origin);
  }

  double std() {
    double mean = mean();
    double unit = Arrays.stream(values).map(x -> Math.abs(x - mean)).max().orElseThrow();
    return unit == 0
        ? 0
        : unit * Math.sqrt(average(i -> (values[i] - mean) / unit * ((values[i] - mean) / unit)));
  }

  /** Returns the weighted mean of a function of the points' indices. */
  double average(IntToDoubleFunction term) {
    return sum(term) / total;
  }

  /** Returns the share of the weight whose value is {@code value}, which may be NaN. */
  double share(double value) {
    return average(i -> Double.compare(values[i], value) == 0 ? 1 : 0);
  }

  double percentile(double percent) {
    if (sorted.length == 0) {
      sorted = values.clone();
      Arrays.sort(sorted);
      cumulative = new double[values.length];
      for (int i = 0; i < values.length; i++) {
        cumulative[Arrays.binarySearch(sorted, values[i])] += weights[i] / total;
      }
      for (int i = 1; i < values.length; i++) {
        cumulative[i] += cumulative[i - 1];
      }
    }
    int found = Arrays.binarySearch(cumulative, percent / 100);
    return sorted[Math.min(values.length - 1, found >= 0 ? found : -found - 1)];
  }

  private double sum(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * term.applyAsDouble(i);
    }
    return sum;
  }
}
