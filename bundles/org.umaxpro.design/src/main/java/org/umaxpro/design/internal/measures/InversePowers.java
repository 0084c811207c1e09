package org.umaxpro.design.internal.measures;

/**
 * The mean of x^-p over values that may lie far outside a double's range, as a product of 300 gaps
 * does. Terms are summed relative to the least x so far, so each is at most 1.
 */
final class InversePowers {
  private static final double LOG_2 = StrictMath.log(2);

  private final int power;
  private double least = Double.POSITIVE_INFINITY;
  private int leastExponent;
  private double sum;
  private long count;

  InversePowers(int power) {
    this.power = power;
  }

  /** Adds x = value × 2^exponent. */
  void add(double value, int exponent) {
    if (count++ == 0 || value == 0) {
      least = value;
      leastExponent = exponent;
      sum = 1;
      return;
    }
    double ratio = least / value;
    if (exponent != leastExponent) {
      ratio = Math.scalb(ratio, leastExponent - exponent);
    }
    if (ratio > 1) {
      sum = sum * raise(1 / ratio) + 1;
      least = value;
      leastExponent = exponent;
    } else {
      sum += raise(ratio);
    }
  }

  /** Returns a root of the mean: infinite if an x was 0, and NaN if there was none. */
  double rootOfMean(int degree) {
    double logLeast = StrictMath.log(least) + leastExponent * LOG_2;
    return StrictMath.exp((StrictMath.log(sum / count) - power * logLeast) / degree);
  }

  private double raise(double ratio) {
    double result = 1;
    double square = ratio;
    for (int rest = power; rest > 0; rest >>= 1, square *= square) {
      result *= (rest & 1) == 1 ? square : 1;
    }
    return result;
  }
}
