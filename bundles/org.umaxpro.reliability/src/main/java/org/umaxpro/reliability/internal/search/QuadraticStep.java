package org.umaxpro.reliability.internal.search;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.umaxpro.internal.vector.Vectors;

/**
 * The step d that minimises {@code c·d + d·H⁻¹d/2} while {@code margin + gradient·d <= 0} for every
 * mode. Solved by coordinate ascent on the multipliers (Hildreth's method), which is exact at once
 * for one mode.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record QuadraticStep(double[] step, double[] multipliers) {
  /** Contradictory constraints never settle; the caller shortens the long step that they give. */
  private static final int MOST_SWEEPS = 2000;

  static QuadraticStep solve(
      UnaryOperator<double[]> inverseHessian, double[] c, double[] margins, double[][] gradients) {
    double[][] pulls = Arrays.stream(gradients).map(inverseHessian).toArray(double[][]::new);
    double[] multipliers = new double[margins.length];
    double[] step = Vectors.times(-1, inverseHessian.apply(c));
    double moved = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > 1e-10; sweep++) {
      moved = 0;
      for (int j = 0; j < margins.length; j++) {
        double stiffness = Vectors.dot(gradients[j], pulls[j]);
        if (stiffness > 0) {
          double excess = margins[j] + Vectors.dot(gradients[j], step);
          double change = Math.max(-multipliers[j], excess / stiffness);
          multipliers[j] += change;
          step = Vectors.plus(step, -change, pulls[j]);
          moved += Math.abs(change) * Vectors.norm(pulls[j]);
        }
      }
    }
    return new QuadraticStep(step, multipliers);
  }
}
