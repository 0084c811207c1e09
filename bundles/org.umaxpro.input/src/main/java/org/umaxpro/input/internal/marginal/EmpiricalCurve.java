package org.umaxpro.input.internal.marginal;

import java.util.Arrays;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * Straight lines between sorted values, the i-th of n at the probability (i - 1/2)/n: NumPy's
 * quantile method "hazen". The least and the greatest value each keep the 1/(2n) that lies outside
 * them, so the mean is exactly that of the values.
 */
public final class EmpiricalCurve implements Curve {
  private final double[] values;

  /** Takes values in increasing order, which are not all equal. */
  public EmpiricalCurve(double[] sorted) {
    this.values = sorted.clone();
  }

  /** Returns the mean of the values, and of the curve. */
  public double mean() {
    return Arrays.stream(values).sum() / values.length;
  }

  /**
   * Returns the curve's standard deviation, which the lines make a little less than the values'.
   */
  public double std() {
    double mean = mean();
    double first = values[0] - mean;
    double last = values[values.length - 1] - mean;
    double squares = (first * first + last * last) / 2;
    for (int i = 1; i < values.length; i++) {
      double a = values[i - 1] - mean;
      double b = values[i] - mean;
      squares += (a * a + a * b + b * b) / 3;
    }
    return Math.sqrt(squares / values.length);
  }

  @Override
  public double density(double x) {
    int count = countUpTo(x);
    return count == 0 || count == values.length
        ? 0
        : 1 / (values.length * (values[count] - values[count - 1]));
  }

  @Override
  public double cdf(double x) {
    int count = countUpTo(x);
    if (count == 0 || count == values.length) {
      return count == 0 ? 0 : 1;
    }
    double share = (x - values[count - 1]) / (values[count] - values[count - 1]);
    return (count - 0.5 + share) / values.length;
  }

  @Override
  public double survival(double x) {
    return 1 - cdf(x);
  }

  @Override
  public double quantile(double p) {
    double place = Math.max(0, p * values.length - 0.5);
    int below = (int) place;
    return below >= values.length - 1
        ? values[values.length - 1]
        : values[below] + (place - below) * (values[below + 1] - values[below]);
  }

  @Override
  public double inverseSurvival(double p) {
    return quantile(1 - p);
  }

  /** An end, or a repeated value, stands in the middle of its probability, which is finite. */
  @Override
  public double toNormal(double x) {
    return StandardNormal.quantile((cdf(Math.nextDown(x)) + cdf(x)) / 2);
  }

  private int countUpTo(double x) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
