package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;

/** Maps physical inputs to coordinates of comparable size, in which length scales are measured. */
final class Features {
  /** A variable whose mean exceeds its median by more of its spread counts as skewed. */
  private static final double SKEWED = 0.01;

  /** A probability that no sample reaches. */
  private static final double NEVER = 1e-100;

  /** A probability that few runs reach. */
  private static final double RARE = 1e-6;

  private final List<Variable> variables;
  private final Warp[] warps;
  private final double[][] points;
  private final boolean[] nominal;
  private final double[] centres;
  private final double[] spreads;

  /** Below these, a warp goes on as its tangent. */
  private final double[] knees;

  /** Standardises over the runs. Categories keep their numbers, which only tell them apart. */
  Features(List<Variable> variables, Warp[] warps, double[][] points) {
    this(variables, warps, points, new double[warps.length]);
  }

  private Features(List<Variable> variables, Warp[] warps, double[][] points, double[] knees) {
    this.knees = knees;
    this.variables = variables;
    this.warps = warps;
    this.points = points;
    nominal = new boolean[variables.size()];
    centres = new double[nominal.length];
    spreads = new double[nominal.length];
    for (int v = 0; v < nominal.length; v++) {
      nominal[v] = variables.get(v).marginal().factor().isNominal();
      double[] column = new double[points.length];
      for (int i = 0; i < column.length; i++) {
        column[i] = warped(points[i], v);
      }
      Scale scale = nominal[v] ? new Scale(0, 1) : Scale.of(column);
      centres[v] = scale.centre();
      spreads[v] = scale.spread() > 0 ? scale.spread() : 1;
    }
  }

  /** Returns the inputs as they are, but for their size. */
  static Features plain(List<Variable> variables, double[][] points) {
    Warp[] warps = new Warp[variables.size()];
    Arrays.fill(warps, Warp.NONE);
    return new Features(variables, warps, points);
  }

  /** Returns these features with another view of some inputs. */
  Features with(List<Integer> changed, Warp warp) {
    Warp[] others = warps.clone();
    changed.forEach(v -> others[v] = warp);
    return new Features(variables, others, points, knees);
  }

  /**
   * Returns features whose warps take any value. A dimension with a normal distribution can then be
   * viewed through its logarithm, although the far tail is negative.
   */
  Features unbounded() {
    // Well below the rare value, so that no failure boundary meets the change to the tangent.
    double[] rare = variables.stream().mapToDouble(v -> v.marginal().quantile(RARE) / 5).toArray();
    return new Features(variables, warps, points, rare);
  }

  /** Returns the inputs of {@link #unbounded} features that may be warped. */
  List<Integer> positive() {
    return IntStream.range(0, warps.length)
        .filter(v -> !nominal[v] && knees[v] > 0)
        .boxed()
        .toList();
  }

  /** Returns the inputs that may be warped: those that are positive and skewed. */
  List<Integer> warpable() {
    return IntStream.range(0, warps.length).filter(this::isWarpable).boxed().toList();
  }

  private boolean isWarpable(int v) {
    Marginal marginal = variables.get(v).marginal();
    double[] values = Rows.column(points, points.length, v);
    return !nominal[v]
        && marginal.quantile(NEVER) > 0
        && Arrays.stream(values).allMatch(x -> x >= Double.MIN_NORMAL)
        && marginal.mean() - marginal.quantile(0.5) > SKEWED * Scale.of(values).spread();
  }

  List<Variable> variables() {
    return variables;
  }

  Warp warp(int variable) {
    return warps[variable];
  }

  boolean isNominal(int variable) {
    return nominal[variable];
  }

  /** Returns the coordinates of one point. */
  double[] of(double[] physical) {
    double[] coordinates = new double[nominal.length];
    for (int v = 0; v < coordinates.length; v++) {
      coordinates[v] = (warped(physical, v) - centres[v]) / spreads[v];
    }
    return coordinates;
  }

  private double warped(double[] physical, int v) {
    if (physical.length != nominal.length) {
      throw new InvalidInputException(
          "the point has "
              + Figures.count(physical.length, "value")
              + " for the variables "
              + variables
              + "; give one each");
    }
    double x = physical[v];
    if (!Double.isFinite(x)) {
      throw refusal(v, x, "a finite number");
    }
    if (nominal[v]) {
      int levels = variables.get(v).marginal().factor().levelCount();
      if (x != Math.rint(x) || x < 0 || x >= levels) {
        throw refusal(v, x, "the number of a category, from 0 to " + (levels - 1));
      }
    }
    if (knees[v] > 0 && x < knees[v]) {
      return warps[v].tangent(knees[v], x);
    }
    if (warps[v] != Warp.NONE && x <= 0) {
      throw refusal(v, x, "above 0, as its distribution is");
    }
    return warps[v].apply(x);
  }

  private InvalidInputException refusal(int v, double x, String rule) {
    return new InvalidInputException(
        variables.get(v) + " is " + Figures.of(x) + ", but must be " + rule);
  }
}
