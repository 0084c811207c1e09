package org.umaxpro.compare.internal.common;

/**
 * The mean and standard deviation of independent values; NaN where there are too few.
 *
 * @param count how many values there were
 */
public record Scatter(int count, double mean, double std) {
  /** Sums relative to the first value and the widest gap, so that no magnitude overflows. */
  public static Scatter of(double[] values) {
    int n = values.length;
    if (n == 0) {
      return new Scatter(0, Double.NaN, Double.NaN);
    }
    double origin = values[0];
    double scale = Double.MIN_NORMAL;
    for (double value : values) {
      scale = Math.max(scale, Math.abs(value - origin));
    }
    double sum = 0;
    for (double value : values) {
      sum += (value - origin) / scale;
    }
    double squares = 0;
    for (double value : values) {
      double deviation = (value - origin) / scale - sum / n;
      squares += deviation * deviation;
    }
    return new Scatter(n, origin + scale * (sum / n), scale * Math.sqrt(squares / (n - 1)));
  }

  /** Returns the standard error of the mean. */
  public double standardError() {
    return std / Math.sqrt(count);
  }

  /** Returns the root of the mean square. */
  public double rootMeanSquare() {
    return count == 1 ? Math.abs(mean) : StrictMath.hypot(mean, std * Math.sqrt(1 - 1.0 / count));
  }
}
