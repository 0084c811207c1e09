package org.umaxpro.surrogate.internal;

import java.util.stream.IntStream;

/** The Matérn 5/2 correlation, as a function of s = √5 times the distance in length scales. */
final class Matern {
  private static final int STEPS_PER_UNIT = 256;

  /** Beyond this distance, the correlation is lost in rounding. */
  private static final int REACH = 45;

  private static final double[] DECAY =
      IntStream.rangeClosed(0, REACH * STEPS_PER_UNIT)
          .mapToDouble(step -> StrictMath.exp(-(double) step / STEPS_PER_UNIT))
          .toArray();

  private Matern() {}

  static double correlation(double s) {
    return s < REACH ? (1 + s + s * s * (1.0 / 3)) * decay(s) : 0;
  }

  /** Returns the derivative by a log length scale, per unit of that input's share of s². */
  static double slope(double s) {
    return s < REACH ? (1 + s) * (1.0 / 3) * decay(s) : 0;
  }

  /**
   * Returns exp(-s) from a table and a short series. Predictions spend most of their time here.
   * Math.exp may differ between machines, and StrictMath.exp is several times slower.
   */
  private static double decay(double s) {
    int step = (int) (s * STEPS_PER_UNIT);
    double t = step * (1.0 / STEPS_PER_UNIT) - s;
    double table = DECAY[step];
    return table + table * t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120)))));
  }
}
