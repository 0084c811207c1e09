package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.List;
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

  private final List<Variable> variables;
  private final boolean[] logarithmic;
  private final boolean[] nominal;
  private final double[] centres;
  private final double[] spreads;

  /** Standardises over the runs. Categories keep their numbers, which only tell them apart. */
  Features(List<Variable> variables, boolean[] logarithmic, double[][] points) {
    this.variables = variables;
    this.logarithmic = logarithmic;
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

  /**
   * Returns the views of the inputs that are worth trying: as they are, and with the logarithms of
   * those that are positive and skewed, such as a permeability that spans decades.
   */
  static List<Features> candidates(List<Variable> variables, double[][] points) {
    boolean[] none = new boolean[variables.size()];
    var plain = new Features(variables, none, points);
    boolean[] skewed = new boolean[none.length];
    for (int v = 0; v < skewed.length; v++) {
      Marginal marginal = variables.get(v).marginal();
      skewed[v] =
          !plain.nominal[v]
              && marginal.quantile(NEVER) > 0
              && Arrays.stream(Rows.column(points, points.length, v)).allMatch(x -> x > 0)
              && marginal.mean() - marginal.quantile(0.5) > SKEWED * plain.spreads[v];
    }
    return Arrays.equals(skewed, none)
        ? List.of(plain)
        : List.of(plain, new Features(variables, skewed, points));
  }

  List<Variable> variables() {
    return variables;
  }

  boolean isLogarithmic(int variable) {
    return logarithmic[variable];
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
    if (logarithmic[v] && x <= 0) {
      throw refusal(v, x, "above 0, as its distribution is");
    }
    return logarithmic[v] ? StrictMath.log(x) : x;
  }

  private InvalidInputException refusal(int v, double x, String rule) {
    return new InvalidInputException(
        variables.get(v) + " is " + Figures.of(x) + ", but must be " + rule);
  }
}
