package org.umaxpro.reliability.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.umaxpro.internal.vector.Vectors;

/**
 * The BFGS estimate of the Lagrangian's inverse Hessian, kept as its updates. It starts as the
 * identity, for which the step is that of Hasofer, Lind, Rackwitz and Fiessler.
 */
final class InverseHessian implements UnaryOperator<double[]> {
  /** The least curvature believed, against the identity's 1, so that steps stay bounded. */
  private static final double LEAST_CURVATURE = 0.2;

  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  /** Learns from a step and the change that it made in the Lagrangian's gradient. */
  void update(double[] step, double[] change) {
    double square = Vectors.dot(step, step);
    if (square > 0) {
      double lacking = Math.max(0, LEAST_CURVATURE - Vectors.dot(step, change) / square);
      steps.add(step);
      changes.add(Vectors.plus(change, lacking, step));
    }
  }

  @Override
  public double[] apply(double[] vector) {
    return apply(vector, steps.size());
  }

  private double[] apply(double[] vector, int updates) {
    if (updates == 0) {
      return vector;
    }
    double[] s = steps.get(updates - 1);
    double[] y = changes.get(updates - 1);
    double a = Vectors.dot(s, vector) / Vectors.dot(s, y);
    double[] inner = apply(Vectors.plus(vector, -a, y), updates - 1);
    return Vectors.plus(inner, a - Vectors.dot(y, inner) / Vectors.dot(s, y), s);
  }
}
