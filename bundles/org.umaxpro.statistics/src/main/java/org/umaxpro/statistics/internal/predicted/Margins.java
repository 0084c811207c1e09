package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.estimate.Student;

/** How far below and above its value the 95% interval of an estimate reaches. */
record Margins(double below, double above) {
  static final String METHOD = "surrogate";

  /** How many possible errors of a surrogate are drawn. */
  static final int DRAWS = 200;

  /** Half as much again as 95% asks for: the error is small, and need not use up the risk. */
  private static final double STUDENT = 1.5 * Student.factor(Population.COPIES - 1);

  /** Returns the margin of integration, from the estimates of a population's copies. */
  static double ofIntegration(double[] copies) {
    return STUDENT * Scale.of(copies).spread() / Math.sqrt(copies.length);
  }

  /**
   * Joins two independent errors.
   *
   * @param shifts how far each draw of the surrogate's errors moves the estimate; none if no
   *     surrogate is used
   */
  static Margins of(double integration, double[] shifts) {
    if (shifts.length == 0) {
      return new Margins(integration, integration);
    }
    double[] sorted = shifts.clone();
    Arrays.sort(sorted);
    int outside = (int) (Interval.TAIL * sorted.length) - 1;
    return new Margins(
        StrictMath.hypot(integration, Math.min(0, sorted[outside])),
        StrictMath.hypot(integration, Math.max(0, sorted[sorted.length - 1 - outside])));
  }
}
