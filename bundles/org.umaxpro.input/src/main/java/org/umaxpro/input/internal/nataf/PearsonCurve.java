package org.umaxpro.input.internal.nataf;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The Pearson correlation of two variables, which increases with that of their Gaussian copula. */
final class PearsonCurve {
  private final PolynomialFunction polynomial;

  PearsonCurve(double[] powers) {
    polynomial = new PolynomialFunction(powers);
  }

  double pearson(double gaussian) {
    return polynomial.value(gaussian);
  }

  /** Inverts {@link #pearson} for a value strictly between those at -1 and 1. */
  double gaussian(double pearson) {
    double root =
        new BrentSolver(1e-15, 1e-15, 0).solve(1000, r -> polynomial.value(r) - pearson, -1, 1);
    // The last digits are noise. Without them, 0.5 between two normal variables stays 0.5.
    return Math.rint(root * 1e12) / 1e12;
  }
}
