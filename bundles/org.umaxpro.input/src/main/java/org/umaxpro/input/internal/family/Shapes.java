package org.umaxpro.input.internal.family;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.umaxpro.internal.text.Figures;

/** Finds the shape parameter that gives a coefficient of variation. */
final class Shapes {
  private Shapes() {}

  /**
   * Solves by bisection down to the last bit, so that the answer depends on no library's stopping
   * rule: stored runs are matched on it.
   *
   * @param cov the coefficient of variation, which increases with the shape
   */
  static double matching(
      Parameters given, double mean, DoubleUnaryOperator cov, double least, double greatest) {
    double wanted = given.std() / mean;
    require(given, mean, cov.applyAsDouble(least), cov.applyAsDouble(greatest));
    return firstAtWhich(shape -> !(cov.applyAsDouble(shape) < wanted), least, greatest);
  }

  /** Bisects for the least number of a range from which on a condition holds. */
  static double firstAtWhich(DoublePredicate holds, double least, double greatest) {
    double low = least;
    double high = greatest;
    for (double middle; (middle = (low + high) / 2) > low && middle < high; ) {
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Refuses a spread outside a range of coefficients of variation. */
  static void require(Parameters given, double mean, double leastCov, double greatestCov) {
    double cov = given.std() / mean;
    if (!(cov >= leastCov && cov <= greatestCov)) {
      throw given.spreadError(
          "with this mean the std must be from "
              + Figures.of(leastCov * mean, 4)
              + " to "
              + Figures.of(greatestCov * mean, 4));
    }
  }
}
