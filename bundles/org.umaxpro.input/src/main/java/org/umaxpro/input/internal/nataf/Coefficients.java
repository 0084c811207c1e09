package org.umaxpro.input.internal.nataf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.input.internal.marginal.Curve;
import org.umaxpro.input.internal.marginal.NormalGrid;
import org.umaxpro.internal.text.Figures;

/** Converts between the coefficient that a user gives for a pair and the Gaussian copula's. */
final class Coefficients {
  /** Quadrature that misses more of the standard deviation has not reached the end of a tail. */
  private static final double MOMENT_TOLERANCE = 1e-4;

  private final List<Variable> variables;
  private final Map<Integer, HermiteSeries> series = new HashMap<>();

  Coefficients(List<Variable> variables) {
    this.variables = variables;
  }

  /** Returns the copula's coefficient that gives two variables a correlation. */
  double toGaussian(int i, int j, Correlation.Kind kind, double value) {
    // Switching a variable's scatter off must not need an edit of its correlations.
    if (value == 0 || variables.get(i).isFixed() || variables.get(j).isFixed()) {
      return 0;
    }
    requireContinuous(variables.get(i));
    requireContinuous(variables.get(j));
    return switch (kind) {
      case GAUSSIAN -> value;
      case SPEARMAN -> 2 * StrictMath.sin(Math.PI * value / 6);
      case PEARSON -> fromPearson(i, j, value);
    };
  }

  /** Inverts {@link #toGaussian}. */
  double fromGaussian(int i, int j, Correlation.Kind kind, double gaussian) {
    return switch (kind) {
      case GAUSSIAN -> gaussian;
      case SPEARMAN -> 6 / Math.PI * StrictMath.asin(gaussian / 2);
      case PEARSON -> series(i).with(series(j)).pearson(gaussian);
    };
  }

  private double fromPearson(int i, int j, double value) {
    PearsonCurve curve = series(i).with(series(j));
    double least = curve.pearson(-1);
    double greatest = curve.pearson(1);
    if (value <= least || value >= greatest) {
      throw new InvalidInputException(
          variables.get(i)
              + " and "
              + variables.get(j)
              + " cannot have a Pearson correlation of "
              + Figures.of(value, 12)
              + ": with their distributions, the attainable range is from "
              + Figures.of(least, 7)
              + " to "
              + Figures.of(greatest, 7)
              + ". Choose a value inside it, or give a spearman correlation, which has no such"
              + " limit");
    }
    return curve.gaussian(value);
  }

  private HermiteSeries series(int index) {
    return series.computeIfAbsent(index, i -> expand(variables.get(i)));
  }

  private static HermiteSeries expand(Variable variable) {
    Marginal marginal = variable.marginal();
    NormalGrid grid = NormalGrid.of(Curve.of(marginal));
    boolean bounded = Double.isFinite(marginal.quantile(1) - marginal.quantile(0));
    if (!bounded && !(Math.abs(grid.std() / marginal.std() - 1) < MOMENT_TOLERANCE)) {
      throw new InvalidInputException(
          variable
              + " cannot take a Pearson correlation, because its variance "
              + (Double.isFinite(marginal.std()) ? "cannot be integrated" : "is infinite")
              + "; give a spearman correlation instead");
    }
    return new HermiteSeries(grid);
  }

  private static void requireContinuous(Variable variable) {
    Factor factor = variable.marginal().factor();
    if (factor.isDiscrete()) {
      throw new InvalidInputException(
          variable
              + " cannot be correlated, because "
              + (factor.isNominal()
                  ? "its categories have no order"
                  : "a correlation would upset the balance of its levels")
              + ". Remove the correlation, or use a continuous distribution and derive the level"
              + " in the model");
    }
  }
}
