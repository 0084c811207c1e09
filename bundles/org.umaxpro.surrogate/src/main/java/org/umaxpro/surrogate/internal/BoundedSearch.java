package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.umaxpro.internal.vector.Vectors;

/**
 * Minimises within a box by projected BFGS. Commons Math has no optimiser that takes both bounds
 * and gradients, and one without gradients needs hundreds of factorisations where this needs tens.
 */
final class BoundedSearch {
  /** The coordinates are logarithms, so no step changes a parameter more than e² times. */
  private static final double LONGEST_STEP = 2;

  private static final int MOST_BACKTRACKS = 6;

  /** What is minimised. */
  interface Objective {
    Value at(double[] x);
  }

  /** A value, with its gradient on demand, since a rejected step needs none. */
  record Value(double value, Supplier<double[]> gradient) {}

  private final Objective objective;
  private final double[] lower;
  private final double[] upper;
  private double[][] inverseHessian = {};
  private double[] position;
  private double value;
  private double[] gradient;

  BoundedSearch(Objective objective, double[] start, double[] lower, double[] upper) {
    this.objective = objective;
    this.lower = lower;
    this.upper = upper;
    position = clamped(start);
    Value first = objective.at(position);
    value = first.value();
    gradient = first.gradient().get();
  }

  double[] position() {
    return position;
  }

  double value() {
    return value;
  }

  /** Descends until two steps in a row gain less than a tolerance. */
  BoundedSearch run(int mostSteps, double tolerance) {
    for (int step = 0, idle = 0; step < mostSteps && idle < 2; step++) {
      double before = value;
      if (!step()) {
        if (inverseHessian.length == 0) {
          break;
        }
        inverseHessian = new double[0][]; // It may describe bounds that no longer hold.
      }
      idle = before - value < tolerance ? idle + 1 : 0;
    }
    return this;
  }

  private boolean step() {
    double[] direction = direction();
    double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    double length = Math.min(1, LONGEST_STEP / longest);
    for (int tries = 0; longest > 0 && tries < MOST_BACKTRACKS; tries++, length /= 3) {
      double[] next = clamped(plus(position, length, direction));
      double[] move = plus(next, -1, position);
      Value there = objective.at(next);
      if (there.value() < value + 1e-4 * Math.min(0, Vectors.dot(gradient, move))) {
        double[] nextGradient = there.gradient().get();
        learn(move, plus(nextGradient, -1, gradient));
        position = next;
        value = there.value();
        gradient = nextGradient;
        return true;
      }
    }
    return false;
  }

  private double[] direction() {
    double[] downhill = new double[position.length];
    Arrays.setAll(downhill, i -> isHeld(i) ? 0 : -gradient[i]);
    if (inverseHessian.length == 0) {
      return downhill;
    }
    double[] direction = new double[position.length];
    Arrays.setAll(direction, i -> isHeld(i) ? 0 : Vectors.dot(inverseHessian[i], downhill));
    return direction;
  }

  private boolean isHeld(int i) {
    return gradient[i] > 0 ? position[i] <= lower[i] : position[i] >= upper[i];
  }

  private void learn(double[] move, double[] change) {
    // A coordinate that its bound holds still says nothing about the curvature of the others.
    Arrays.setAll(change, i -> move[i] == 0 ? 0 : change[i]);
    double curvature = Vectors.dot(move, change);
    if (!(curvature > 1e-10)) {
      return;
    }
    int size = move.length;
    if (inverseHessian.length == 0) {
      inverseHessian = new double[size][size];
      for (int i = 0; i < size; i++) {
        inverseHessian[i][i] = Math.max(0.1, curvature / Vectors.dot(change, change));
      }
    }
    double[] mapped = new double[size];
    Arrays.setAll(mapped, i -> Vectors.dot(inverseHessian[i], change));
    double stretch = 1 + Vectors.dot(change, mapped) / curvature;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverseHessian[i][j] +=
            (stretch * move[i] * move[j] - mapped[i] * move[j] - move[i] * mapped[j]) / curvature;
      }
    }
  }

  private double[] clamped(double[] x) {
    double[] inside = new double[x.length];
    Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], x[i])));
    return inside;
  }

  private static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, i -> x[i] + factor * y[i]);
    return sum;
  }
}
