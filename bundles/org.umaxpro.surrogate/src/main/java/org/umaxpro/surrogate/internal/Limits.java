package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** Refuses runs to which no surrogate can be fitted, before anything large is allocated. */
final class Limits {
  private static final int MOST_RUNS = 2000;
  private static final int MOST_INPUTS = 100;
  private static final int FEWEST_RUNS_OF_A_CATEGORY = 2;

  private Limits() {}

  static void check(List<Variable> variables, double[][] points, double[] responses) {
    checkSizes(variables, points, responses);
    for (int v = 0; v < variables.size(); v++) {
      checkCoverage(variables.get(v), Rows.column(points, points.length, v));
    }
  }

  static void checkSizes(List<Variable> variables, double[][] points, double[] responses) {
    int d = variables.size();
    if (d > MOST_INPUTS) {
      throw new InvalidInputException(
          "a surrogate takes at most " + MOST_INPUTS + " variables, but there are " + d);
    }
    if (points.length != responses.length) {
      throw new InvalidInputException(
          "there are " + responses.length + " responses for " + points.length + " points");
    }
    // With fewer, not even a plane could be checked by leaving one run out.
    int fewest = d + 2;
    if (points.length < fewest || points.length > MOST_RUNS) {
      throw new InvalidInputException(
          "a surrogate of "
              + Figures.count(d, "variable")
              + " needs from "
              + fewest
              + " to "
              + MOST_RUNS
              + " successful runs, but has "
              + points.length);
    }
    for (int i = 0; i < points.length; i++) {
      if (points[i].length != d || !Double.isFinite(responses[i])) {
        throw new InvalidInputException(
            "point " + (i + 1) + " needs " + Figures.count(d, "input") + " and a finite response");
      }
    }
  }

  /** The effect of an input that no run has varied would silently come out as none. */
  private static void checkCoverage(Variable variable, double[] values) {
    Factor factor = variable.marginal().factor();
    if (factor.levelCount() != 1 && Arrays.stream(values).allMatch(x -> x == values[0])) {
      throw new InvalidInputException(
          "a surrogate cannot take " + variable + ", because it is the same in every run");
    }
    for (int level = 0; factor.isNominal() && level < factor.levelCount(); level++) {
      double category = level;
      long runs = Arrays.stream(values).filter(x -> x == category).count();
      if (runs < FEWEST_RUNS_OF_A_CATEGORY) {
        throw new InvalidInputException(
            "a surrogate cannot take "
                + variable
                + ", because its category "
                + Spelling.quote(variable.label(level).orElse(String.valueOf(level)))
                + " has "
                + Figures.count(runs, "successful run")
                + " and each needs at least "
                + FEWEST_RUNS_OF_A_CATEGORY);
      }
    }
  }
}
