package org.umaxpro.reliability.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.vector.Vectors;

/**
 * One local search for the nearest point at which all of some modes fail, by sequential quadratic
 * programming with a line search. A gradient costs a run for each variable and a trial point only
 * one, so each trial is first brought back to the boundary by secant steps.
 */
final class DesignPointSearch {
  static final int MOST_ITERATIONS = 30;

  /** The next step along the boundary; the error in beta is about its square over 2 beta. */
  private static final double TOLERANCE = 0.025;

  /** The distance from the boundary that one linear correction removes. */
  private static final double ON_BOUNDARY = 0.005;

  /** A nearly flat margin must not send the solver to absurd inputs at once. */
  private static final double LONGEST_STEP = 6;

  private static final int MOST_CORRECTIONS = 4;
  private static final int MOST_BACKTRACKS = 5;

  /** After this many line searches that met failed runs, it is only creeping along their edge. */
  private static final int MOST_OBSTRUCTED = 3;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Trial(double[] u, double[] margins) {
    boolean isKnown() {
      return Arrays.stream(margins).allMatch(Double::isFinite);
    }
  }

  private final Margins margins;
  private final double reach;
  private final Predicate<double[]> known;
  private InverseHessian curvature = new InverseHessian();
  private Differences differences = Differences.FINE;
  private Trial current = new Trial(new double[0], new double[0]);
  private double[][] gradients = {};
  private double[] initial = {};
  private double @Nullable [] nearest;
  private int failedTrials;
  private int obstructed;

  /**
   * Prepares a search.
   *
   * @param reach how far from the origin it may go
   * @param known says where to give up, because the end is known
   */
  DesignPointSearch(Margins margins, double reach, Predicate<double[]> known) {
    this.margins = margins;
    this.reach = reach;
    this.known = known;
  }

  Ending from(double[] start) {
    try {
      current = evaluate(start);
      initial = current.margins();
      if (!current.isKnown()) {
        return Ending.FAILED_RUN;
      }
      Ending ending = descend();
      if (ending == Ending.FLAT || ending == Ending.STALLED) {
        differences = Differences.COARSE;
        curvature = new InverseHessian();
        ending = descend();
      }
      return ending;
    } catch (BudgetSpentException e) {
      return Ending.BUDGET;
    }
  }

  /** Returns the design point if it converged, or else the nearest failing point that it saw. */
  Optional<double[]> nearest() {
    return Optional.ofNullable(nearest);
  }

  /** Returns the modes' boundaries at the last point, numbered as in {@code modes}. */
  List<Plane> planes(List<Integer> modes) {
    return IntStream.range(0, gradients.length)
        .filter(j -> Vectors.norm(gradients[j]) > 0)
        .mapToObj(j -> Plane.of(modes.get(j), current.u(), current.margins()[j], gradients[j]))
        .toList();
  }

  private Ending descend() {
    gradients = differences.gradients(margins, current.u(), current.margins());
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Ending ending = iterate();
      if (ending != null) {
        return ending;
      }
    }
    return Ending.SLOW;
  }

  private @Nullable Ending iterate() {
    double[] u = current.u();
    double[] g = current.margins();
    if (Arrays.stream(gradients).anyMatch(row -> !Double.isFinite(Vectors.norm(row)))) {
      return Ending.FAILED_RUN;
    }
    if (modes().anyMatch(j -> g[j] > 0 && isFlat(j)) || modes().allMatch(this::isFlat)) {
      return Ending.FLAT;
    }
    QuadraticStep plain = QuadraticStep.solve(UnaryOperator.identity(), u, g, gradients);
    boolean onBoundary = distance(current, gradients, plain) < ON_BOUNDARY;
    if (onBoundary && Vectors.norm(plain.step()) < TOLERANCE) {
      return convergeAt(Vectors.plus(u, 1, plain.step()));
    }
    QuadraticStep step = QuadraticStep.solve(curvature, u, g, gradients);
    if (Vectors.norm(u) > 0.99 * reach && Vectors.norm(Vectors.plus(u, 1, step.step())) > reach) {
      return Ending.OUT_OF_REACH;
    }
    int failedBefore = failedTrials;
    Trial next = lineSearch(step);
    if (failedTrials > failedBefore && (next == null || ++obstructed == MOST_OBSTRUCTED)) {
      return Ending.FAILED_RUN;
    }
    if (next == null) {
      // Coarse differences cannot point more exactly than their own step.
      return onBoundary && Vectors.norm(plain.step()) < differences.step
          ? convergeAt(Vectors.plus(u, 1, plain.step()))
          : Ending.STALLED;
    }
    if (known.test(next.u())) {
      return Ending.KNOWN;
    }
    moveTo(next, step);
    return null;
  }

  private Ending convergeAt(double[] point) {
    nearest = point;
    return Ending.CONVERGED;
  }

  private void moveTo(Trial next, QuadraticStep step) {
    double[][] fresh = differences.gradients(margins, next.u(), next.margins());
    // A long step towards the boundary tells nothing of the curvature along it.
    if (distance(current, gradients, step) < 0.5) {
      double[] moved = Vectors.minus(next.u(), current.u());
      double[] change = moved;
      for (int j = 0; j < fresh.length; j++) {
        change = Vectors.plus(change, step.multipliers()[j], Vectors.minus(fresh[j], gradients[j]));
      }
      curvature.update(moved, change);
    }
    current = next;
    gradients = fresh;
  }

  private @Nullable Trial lineSearch(QuadraticStep step) {
    double[] move = Vectors.atMost(LONGEST_STEP, step.step());
    double merit = merit(current, step);
    for (int k = 0; k <= MOST_BACKTRACKS; k++) {
      Trial trial = corrected(advance(current, move), step);
      if (merit(trial, step) < merit) {
        return trial;
      }
      move = Vectors.times(0.4, move);
      if (Vectors.norm(move) < Differences.FINE.step / 2) {
        break;
      }
    }
    return null;
  }

  /** Returns the best of a trial and of some secant steps from it towards the boundary. */
  private Trial corrected(Trial first, QuadraticStep step) {
    double longest = Vectors.norm(Vectors.minus(first.u(), current.u()));
    double[][] slopes = gradients;
    Trial best = first;
    Trial before = current;
    Trial trial = first;
    for (int k = 0; k < Math.min(MOST_CORRECTIONS, first.u().length) && trial.isKnown(); k++) {
      // The first secant runs along the boundary unless the step was meant to reach it.
      if (k > 0 || distance(current, gradients, step) > longest / 2) {
        slopes = secant(slopes, before, trial);
      }
      if (distance(trial, slopes, step) < ON_BOUNDARY / 2) {
        break;
      }
      before = trial;
      trial = advance(trial, Vectors.atMost(longest, toBoundary(trial, slopes, step)));
      if (merit(trial, step) < merit(best, step)) {
        best = trial;
      }
    }
    return best;
  }

  /** Broyden's update: the least change of the slopes that explains two trials. */
  private static double[][] secant(double[][] slopes, Trial from, Trial to) {
    double[] moved = Vectors.minus(to.u(), from.u());
    double square = Vectors.dot(moved, moved);
    double[][] updated = slopes.clone();
    for (int j = 0; j < slopes.length && square > 0; j++) {
      double surprise = to.margins()[j] - from.margins()[j] - Vectors.dot(slopes[j], moved);
      updated[j] = Vectors.plus(slopes[j], surprise / square, moved);
    }
    return updated;
  }

  /** Returns the shortest move to the boundary of each mode that is active, from either side. */
  private static double[] toBoundary(Trial trial, double[][] slopes, QuadraticStep step) {
    double[] g = trial.margins().clone();
    double[][] signed = slopes.clone();
    for (int j = 0; j < g.length; j++) {
      if (step.multipliers()[j] > 0 && g[j] < 0) {
        g[j] = -g[j];
        signed[j] = Vectors.times(-1, slopes[j]);
      }
    }
    double[] zero = new double[trial.u().length];
    return QuadraticStep.solve(UnaryOperator.identity(), zero, g, signed).step();
  }

  /** Returns how far a trial is from the boundary of an active mode, or outside another. */
  private double distance(Trial trial, double[][] slopes, QuadraticStep step) {
    double[] g = trial.margins();
    return modes()
        .filter(j -> g[j] > 0 || (g[j] < 0 && step.multipliers()[j] > 0))
        .mapToDouble(j -> Math.abs(g[j]) / Vectors.norm(slopes[j]))
        .max()
        .orElse(0);
  }

  /** An exact penalty: each weight is twice what the step needs in order to go downhill. */
  private double merit(Trial trial, QuadraticStep step) {
    if (!trial.isKnown()) {
      return Double.POSITIVE_INFINITY;
    }
    double merit = Vectors.dot(trial.u(), trial.u()) / 2;
    for (int j = 0; j < gradients.length; j++) {
      if (trial.margins()[j] > 0) {
        double least = Vectors.norm(current.u()) / Vectors.norm(gradients[j]);
        merit += 2 * Math.max(step.multipliers()[j], least) * trial.margins()[j];
      }
    }
    return merit;
  }

  private Trial advance(Trial from, double[] move) {
    return evaluate(Vectors.atMost(reach, Vectors.plus(from.u(), 1, move)));
  }

  private Trial evaluate(double[] u) {
    double[] g = margins.at(u);
    boolean fails = IntStream.range(0, g.length).allMatch(j -> g[j] <= nearlyZero(j));
    if (fails && (nearest == null || Vectors.norm(u) < Vectors.norm(nearest))) {
      nearest = u;
    }
    var trial = new Trial(u, g);
    failedTrials += trial.isKnown() ? 0 : 1;
    return trial;
  }

  /** Across a jump the gradient is huge, so alone it would put any safe point on the boundary. */
  private double nearlyZero(int mode) {
    return gradients.length == 0
        ? 0
        : ON_BOUNDARY * Math.min(Vectors.norm(gradients[mode]), Math.abs(initial[mode]));
  }

  private IntStream modes() {
    return IntStream.range(0, gradients.length);
  }

  private boolean isFlat(int mode) {
    return Vectors.norm(gradients[mode]) == 0;
  }
}
