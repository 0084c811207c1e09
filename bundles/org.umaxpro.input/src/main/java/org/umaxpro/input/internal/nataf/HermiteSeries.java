package org.umaxpro.input.internal.nataf;

import java.util.Arrays;
import org.umaxpro.input.internal.marginal.NormalGrid;

/**
 * A standardised variable as a series of orthonormal Hermite polynomials of its normal image. By
 * Mehler's formula, two variables whose images have the correlation r then have the Pearson
 * correlation Σ a(k) b(k) r^k. So quadrature is needed once a variable and not once a pair, and
 * nothing degenerates as r nears 1.
 */
final class HermiteSeries {
  private static final int MOST_TERMS = 400;
  private static final double NEGLIGIBLE_VARIANCE = 1e-14;

  private final NormalGrid grid;
  private final double[] coefficients;

  HermiteSeries(NormalGrid grid) {
    this.grid = grid;
    int first = grid.first();
    double[] values = new double[grid.last() - first + 1];
    Arrays.setAll(values, i -> grid.standardised(first + i));
    // The polynomials carry the root of the weight, which keeps the recurrence bounded.
    double[] previous = new double[values.length];
    double[] current = new double[values.length];
    Arrays.setAll(current, i -> NormalGrid.rootWeight(first + i));
    double[] found = new double[MOST_TERMS];
    double unexplained = 1;
    int count = 0;
    for (; count < MOST_TERMS && unexplained > NEGLIGIBLE_VARIANCE; count++) {
      double back = Math.sqrt(count);
      double scale = 1 / Math.sqrt(count + 1.0);
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        double next = ((first + i) * NormalGrid.STEP * current[i] - back * previous[i]) * scale;
        previous[i] = current[i];
        current[i] = next;
        sum += next * values[i];
      }
      found[count] = sum;
      unexplained -= sum * sum;
    }
    coefficients = Arrays.copyOf(found, count);
  }

  /** Returns the Pearson correlation with another variable, as a function of the Gaussian one. */
  PearsonCurve with(HermiteSeries other) {
    int shared = Math.min(coefficients.length, other.coefficients.length);
    double[] powers = new double[shared + 3];
    double missingAtOne = extreme(other, 1);
    double missingAtMinusOne = extreme(other, -1);
    for (int k = 1; k <= shared; k++) {
      powers[k] = coefficients[k - 1] * other.coefficients[k - 1];
      missingAtOne -= powers[k];
      missingAtMinusOne -= k % 2 == 0 ? powers[k] : -powers[k];
    }
    // Two more terms stand for the rest of the series, and make both ends exact.
    for (int k = shared + 1; k < powers.length; k++) {
      powers[k] = (missingAtOne + (k % 2 == 0 ? missingAtMinusOne : -missingAtMinusOne)) / 2;
    }
    return new PearsonCurve(powers);
  }

  /** Returns the Pearson correlation when the images are equal (1) or opposite (-1). */
  private double extreme(HermiteSeries other, int sign) {
    int from = Math.max(grid.first(), sign > 0 ? other.grid.first() : -other.grid.last());
    int to = Math.min(grid.last(), sign > 0 ? other.grid.last() : -other.grid.first());
    double sum = 0;
    for (int node = from; node <= to; node++) {
      sum += grid.standardised(node) * other.grid.standardised(sign * node);
    }
    return sum;
  }
}
