package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.internal.strata.RandomStreams;

/**
 * The criterion's terms in double precision, computed from positions alone. It is the yardstick for
 * the fast running sum in {@link Energy}. All terms carry one common factor that keeps them in
 * range; {@link #logUnit} removes it.
 */
final class PairTerms {
  private static final int SCALE_SAMPLES = 32;

  private final Problem problem;
  private final Gap[] gaps;
  private final double[][] positions;
  private final double[] scales;
  private final double[] scratch;
  private final double logUnit;

  PairTerms(Arrangement arrangement) {
    this(arrangement.problem(), arrangement.gaps(), arrangement.positions());
  }

  /** Takes positions by column and point: any number of new points, and then the existing ones. */
  PairTerms(Problem problem, Gap[] gaps, double[][] positions) {
    this.problem = problem;
    this.gaps = gaps;
    this.positions = positions;
    scales = new double[gaps.length];
    scratch = new double[positions[0].length];
    int n = problem.size();
    boolean product = problem.criterion().isProduct();
    UniformRandomProvider random = RandomStreams.of(0);
    double log = product ? 0 : Criterion.DISTANCE_POWER * StrictMath.log(n);
    for (int v = 0; v < gaps.length; v++) {
      double typical = product && n > 1 ? typicalGap(v, random) : 1;
      scales[v] = typical > 0 ? 1 / typical : 1;
      log += product ? 2 * StrictMath.log(scales[v] * n) : 0;
    }
    logUnit = log;
  }

  /** Returns the logarithm of the factor that turns a term here into one in the unit hypercube. */
  double logUnit() {
    return logUnit;
  }

  /** Returns what the gaps of a column are multiplied by. */
  double scale(int column) {
    return scales[column];
  }

  /** Returns the live positions of a column, by point. */
  double[] positions(int column) {
    return positions[column];
  }

  /** Writes the terms of a point with points {@code from} to {@code to - 1}; its own is 0. */
  void row(int point, int from, int to, double[] out) {
    if (problem.criterion().isProduct()) {
      Arrays.fill(out, from, to, 1);
      for (int v = 0; v < gaps.length; v++) {
        multiplyGaps(v, point, from, to, out);
      }
      invertSquares(from, to, out);
    } else {
      squaredDistances(point, from, to, out);
      invertPowers(from, to, out);
    }
    if (from <= point && point < to) {
      out[point] = 0;
    }
  }

  /** Returns the term of one pair. */
  double term(int point, int other) {
    row(point, other, other + 1, scratch);
    return scratch[other];
  }

  void squaredDistances(int point, int from, int to, double[] out) {
    Arrays.fill(out, from, to, 0);
    for (int v = 0; v < gaps.length; v++) {
      addSquaredGaps(v, point, from, to, out);
    }
  }

  /** Returns the sum of the terms of a point with points {@code from} to the last. */
  double rowSum(int point, int from) {
    row(point, from, scratch.length, scratch);
    double sum = 0;
    for (int j = from; j < scratch.length; j++) {
      sum += scratch[j];
    }
    return sum;
  }

  /** Returns the sum over the pairs that hold a new point, or NaN if time runs out first. */
  double sum(Pace pace) {
    double sum = 0;
    for (int i = 0; i < problem.movable(); i++) {
      if (pace.isOverAfter((long) scratch.length * gaps.length)) {
        return Double.NaN;
      }
      sum += rowSum(i, i + 1);
    }
    return sum;
  }

  /** Returns by how much a swap would change the sum. */
  double change(int column, int a, int b) {
    double before = rowSum(a, 0) + rowSum(b, 0);
    swap(column, a, b);
    double after = rowSum(a, 0) + rowSum(b, 0);
    swap(column, a, b);
    return after - before;
  }

  void swap(int column, int a, int b) {
    double[] x = positions[column];
    double ofA = x[a];
    x[a] = x[b];
    x[b] = ofA;
  }

  void swapPoints(int a, int b) {
    for (int v = 0; v < positions.length; v++) {
      swap(v, a, b);
    }
  }

  /** Estimates the geometric mean. Errors are independent, so they do not pile up over columns. */
  private double typicalGap(int column, UniformRandomProvider random) {
    double[] x = positions[column];
    double product = 1;
    for (int k = 0; k < SCALE_SAMPLES; k++) {
      int i = random.nextInt(problem.movable());
      int j = (i + 1 + random.nextInt(x.length - 1)) % x.length;
      product *= gaps[column].between(x[i], x[j]);
    }
    return StrictMath.pow(product, 1.0 / SCALE_SAMPLES);
  }

  // These loops spell out Gap.between, since the JIT vectorises only over local variables.

  private void multiplyGaps(int column, int point, int from, int to, double[] out) {
    double[] x = positions[column];
    double origin = x[point];
    double scale = scales[column];
    double base = gaps[column].base();
    double slope = gaps[column].slope();
    double bend = gaps[column].bend();
    double knee = gaps[column].knee();
    for (int j = from; j < to; j++) {
      double t = Math.abs(x[j] - origin);
      out[j] *= scale * (base + slope * t - bend * Math.abs(t - knee));
    }
  }

  private void addSquaredGaps(int column, int point, int from, int to, double[] out) {
    double[] x = positions[column];
    double origin = x[point];
    Gap gap = gaps[column];
    for (int j = from; j < to; j++) {
      double g = gap.between(x[j], origin);
      out[j] += g * g;
    }
  }

  private static void invertSquares(int from, int to, double[] values) {
    for (int j = from; j < to; j++) {
      values[j] = 1 / (values[j] * values[j]);
    }
  }

  private static void invertPowers(int from, int to, double[] squaredDistances) {
    for (int j = from; j < to; j++) {
      double second = 1 / squaredDistances[j];
      double fourth = second * second;
      double eighth = fourth * fourth;
      double sixteenth = eighth * eighth;
      squaredDistances[j] = sixteenth * sixteenth;
    }
  }
}
