package org.umaxpro.input.internal.marginal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * Replaces the root search behind a quantile by Chebyshev interpolation over normal space. Pieces
 * are fitted on first use and depend on nothing but their place, so results do not depend on the
 * order of calls. Where a piece does not converge, the root search stays.
 */
final class TabulatedCurve implements Curve {
  private static final int REACH = 10;
  private static final int NODES = 18;
  private static final double TOLERANCE = 1e-13;
  private static final double[] NOT_CONVERGED = {};

  private final Curve exact;
  private final AtomicReferenceArray<double @Nullable []> pieces =
      new AtomicReferenceArray<>(2 * REACH);

  TabulatedCurve(Curve exact) {
    this.exact = exact;
  }

  @Override
  public double density(double x) {
    return exact.density(x);
  }

  @Override
  public double cdf(double x) {
    return exact.cdf(x);
  }

  @Override
  public double survival(double x) {
    return exact.survival(x);
  }

  @Override
  public double quantile(double p) {
    return fromNormal(StandardNormal.quantile(p));
  }

  @Override
  public double inverseSurvival(double p) {
    return fromNormal(-StandardNormal.quantile(p));
  }

  @Override
  public double fromNormal(double z) {
    if (!(Math.abs(z) < REACH)) {
      return exact.fromNormal(z);
    }
    int start = (int) Math.floor(z);
    double[] piece = pieces.get(start + REACH);
    if (piece == null) {
      piece = fit(start);
      pieces.set(start + REACH, piece);
    }
    return piece.length == 0 ? exact.fromNormal(z) : clenshaw(piece, 2 * (z - start) - 1);
  }

  private double[] fit(int start) {
    double[] coefficients = new double[NODES];
    double centre = exact.fromNormal(start + 0.5);
    for (int node = 0; node < NODES; node++) {
      double angle = Math.PI * (node + 0.5) / NODES;
      double value = exact.fromNormal(start + (1 + StrictMath.cos(angle)) / 2) - centre;
      for (int k = 0; k < NODES; k++) {
        coefficients[k] += value * StrictMath.cos(k * angle) * (k == 0 ? 1 : 2) / NODES;
      }
    }
    coefficients[0] += centre;
    double error = Math.abs(coefficients[NODES - 1]) + Math.abs(coefficients[NODES - 2]);
    return error / Math.max(1, Math.abs(centre)) < TOLERANCE ? coefficients : NOT_CONVERGED;
  }

  private static double clenshaw(double[] coefficients, double t) {
    double next = 0;
    double afterNext = 0;
    for (int k = NODES - 1; k > 0; k--) {
      double current = coefficients[k] + 2 * t * next - afterNext;
      afterNext = next;
      next = current;
    }
    return coefficients[0] + t * next - afterNext;
  }
}
