package org.umaxpro.input.internal.family;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * Maximum likelihood estimates, from the likelihood equations of each family. Stored runs are
 * matched on them, so they use StrictMath, and solve to the last bit.
 */
final class Estimators {
  /** From here on, the asymptotic series of the digamma function is good to 16 digits. */
  private static final double ASYMPTOTIC = 30;

  private static final int MOST_NEWTON_STEPS = 200;

  /** A location and a scale, or the two shapes of a beta distribution. */
  record Pair(double first, double second) {}

  private Estimators() {}

  static double mean(double[] x) {
    return Arrays.stream(x).sum() / x.length;
  }

  static double[] logarithms(double[] x) {
    return Arrays.stream(x).map(StrictMath::log).toArray();
  }

  /** Returns the mean, and the standard deviation with the divisor n. */
  static Pair normal(double[] x) {
    double mean = mean(x);
    double squares = Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
    return new Pair(mean, Math.sqrt(squares / x.length));
  }

  /**
   * Returns Gumbel's location and scale. The scale b solves b = mean(x) - Σ x w / Σ w, with the
   * weights w = exp(-x / b).
   *
   * @param side 1 for maxima, -1 for minima
   */
  static Pair gumbel(double[] x, int side) {
    double least = Arrays.stream(x).map(value -> side * value).min().orElseThrow();
    double[] excess = Arrays.stream(x).map(value -> side * value - least).toArray();
    double mean = mean(excess);
    double scale = Shapes.firstAtWhich(b -> b + weightedMean(excess, b) >= mean, 0, mean);
    double weights = Arrays.stream(excess).map(y -> StrictMath.exp(-y / scale)).sum();
    return new Pair(side * (least - scale * StrictMath.log(weights / x.length)), scale);
  }

  private static double weightedMean(double[] excess, double scale) {
    double weights = 0;
    double sum = 0;
    for (double y : excess) {
      double weight = StrictMath.exp(-y / scale);
      weights += weight;
      sum += weight * y;
    }
    return sum / weights;
  }

  /** Returns the gamma shape k, which solves ln k - ψ(k) = ln mean(x) - mean(ln x). */
  static double gammaShape(double[] x) {
    double mean = mean(x);
    double gap = -mean(logarithms(Arrays.stream(x).map(value -> value / mean).toArray()));
    return Shapes.firstAtWhich(k -> logLessDigamma(k) <= gap, 0.5 / gap, 1 / gap);
  }

  /**
   * Returns the beta shapes of values in (0, 1). Newton's method solves ψ(a) - ψ(a + b) = mean(ln
   * x) and ψ(b) - ψ(a + b) = mean(ln(1 - x)), starting from the moments.
   */
  static Pair beta(double[] x) {
    double below = mean(logarithms(x));
    double above = mean(Arrays.stream(x).map(value -> StrictMath.log1p(-value)).toArray());
    Pair moments = normal(x);
    double sum = moments.first * (1 - moments.first) / (moments.second * moments.second) - 1;
    double a = moments.first * sum;
    double b = sum - a;
    for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
      double f = digamma(a) - digamma(a + b) - below;
      double g = digamma(b) - digamma(a + b) - above;
      double both = Gamma.trigamma(a + b);
      double fa = Gamma.trigamma(a) - both;
      double gb = Gamma.trigamma(b) - both;
      double determinant = fa * gb - both * both;
      double da = (gb * f + both * g) / determinant;
      double db = (fa * g + both * f) / determinant;
      double share = Math.min(1, 0.5 / Math.max(0.5, Math.max(da / a, db / b)));
      a -= share * da;
      b -= share * db;
      if (!(Math.abs(da / a) + Math.abs(db / b) > 1e-11)) {
        break;
      }
    }
    return new Pair(a, b);
  }

  private static double digamma(double x) {
    return StrictMath.log(x) - logLessDigamma(x);
  }

  /** Subtracting a library's digamma function would lose the digits that a large shape needs. */
  private static double logLessDigamma(double x) {
    double steps = 0;
    double y = x;
    for (; y < ASYMPTOTIC; y++) {
      steps += 1 / y;
    }
    double r = 1 / (y * y);
    double series = 0.5 / y + r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r / 240)));
    return series + steps + StrictMath.log(x / y);
  }
}
