package org.umaxpro.sampler.maxpro.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/**
 * Minimises a function by the limited-memory BFGS method: the two-loop recursion gives a direction,
 * and a step along it is shortened until it gains enough. Sums are taken in one order, so the
 * result is the same on every machine.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final double SUFFICIENT_SHARE = 1e-4;
  private static final double SHORTENING = 0.3;
  private static final int MAX_SHORTENINGS = 6;

  /** No variable changes by more than this in a step. */
  private static final double LONGEST_STEP = 1;

  /** What is minimised. */
  interface Objective {
    /** Writes the gradient and returns the value; NaN if there was no time for it. */
    double evaluate(double[] point, double[] gradient);
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record State(double[] point, double value, double[] gradient) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Secant(double[] step, double[] gradientChange, double curvature) {}

  private final Objective objective;
  private final Deque<Secant> newestFirst = new ArrayDeque<>();
  private int evaluationsLeft;

  private Lbfgs(Objective objective, int evaluations) {
    this.objective = objective;
    evaluationsLeft = evaluations;
  }

  /** Returns the best point found when a step gains less than a tolerance, or evaluations end. */
  static double[] minimise(Objective objective, double[] start, int evaluations, double tolerance) {
    var method = new Lbfgs(objective, evaluations);
    State state = method.at(start);
    for (double gain = tolerance; gain >= tolerance; ) {
      State next = method.step(state);
      gain = state.value() - next.value();
      state = next;
    }
    return state.point();
  }

  private State at(double[] point) {
    evaluationsLeft--;
    double[] gradient = new double[point.length];
    return new State(point, objective.evaluate(point, gradient), gradient);
  }

  /** Returns a better state, or the same if it finds none. */
  private State step(State from) {
    double[] uphill = scaledGradient(from.gradient());
    double slope = Vectors.dot(uphill, from.gradient());
    double longest = Arrays.stream(uphill).map(Math::abs).max().orElse(0);
    // The first direction has no scale of its own.
    double length = Math.min(newestFirst.isEmpty() ? Double.MAX_VALUE : 1, LONGEST_STEP / longest);
    for (int k = 0; k < MAX_SHORTENINGS && slope > 0 && evaluationsLeft > 0; k++) {
      State to = at(add(from.point().clone(), -length, uphill));
      if (to.value() <= from.value() - SUFFICIENT_SHARE * length * slope) {
        remember(from, to);
        return to;
      }
      length *= SHORTENING;
    }
    return from;
  }

  private void remember(State from, State to) {
    double[] step = add(to.point().clone(), -1, from.point());
    double[] change = add(to.gradient().clone(), -1, from.gradient());
    double curvature = Vectors.dot(step, change);
    if (curvature > 0) {
      newestFirst.addFirst(new Secant(step, change, curvature));
    }
    if (newestFirst.size() > MEMORY) {
      newestFirst.removeLast();
    }
  }

  /** Returns the gradient times the estimate of the inverse Hessian. */
  private double[] scaledGradient(double[] gradient) {
    double[] scaled = gradient.clone();
    if (newestFirst.isEmpty()) {
      return scaled;
    }
    List<Secant> secants = List.copyOf(newestFirst);
    double[] shares = new double[secants.size()];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = Vectors.dot(secants.get(k).step(), scaled) / secants.get(k).curvature();
      add(scaled, -shares[k], secants.get(k).gradientChange());
    }
    Secant newest = secants.get(0);
    double scale =
        newest.curvature() / Vectors.dot(newest.gradientChange(), newest.gradientChange());
    scaled = add(new double[scaled.length], scale, scaled);
    for (int k = shares.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      add(
          scaled,
          shares[k] - Vectors.dot(secant.gradientChange(), scaled) / secant.curvature(),
          secant.step());
    }
    return scaled;
  }

  /** Adds a multiple of a vector to a total, in place, and returns the total. */
  private static double[] add(double[] total, double factor, double[] vector) {
    for (int k = 0; k < total.length; k++) {
      total[k] += factor * vector[k];
    }
    return total;
  }
}
