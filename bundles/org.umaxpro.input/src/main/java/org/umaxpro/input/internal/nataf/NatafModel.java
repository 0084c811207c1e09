package org.umaxpro.input.internal.nataf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;

/**
 * Marginals joined by a Gaussian copula. A variable that is correlated with none never leaves its
 * own axis, so it keeps a design's strata exactly.
 */
final class NatafModel implements InputModel {
  private final List<Variable> variables;
  private final double[][] correlation;
  private final double[][] factor;
  private final Axis[] axes;

  /** For each row of the factor, the columns left of the diagonal that are not zero. */
  private final int[][] sources;

  NatafModel(List<Variable> variables, double[][] correlation, double[][] factor) {
    this.variables = variables;
    this.correlation = correlation;
    this.factor = factor;
    axes = new Axis[variables.size()];
    sources = new int[axes.length][];
    for (int i = 0; i < axes.length; i++) {
      double[] row = factor[i];
      sources[i] = IntStream.range(0, i).filter(j -> row[j] != 0).toArray();
      long partners = Arrays.stream(correlation[i]).filter(r -> r != 0).count() - 1;
      axes[i] = new Axis(variables.get(i), partners > 0);
    }
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public double[] toPhysical(double[] unit) {
    double[] normal = pointLike(unit);
    double[] physical = new double[axes.length];
    for (int i = 0; i < axes.length; i++) {
      Axis axis = axes[i];
      axis.checkUnit(unit[i]);
      if (axis.isCorrelated()) {
        normal[i] = StandardNormal.quantile(unit[i]);
        physical[i] = axis.fromNormal(image(i, normal));
      } else {
        physical[i] = axis.fromUnit(unit[i]);
      }
    }
    return physical;
  }

  @Override
  public double[] toUnit(double[] physical) {
    double[] unit = toStandardNormal(physical);
    for (int i = 0; i < axes.length; i++) {
      unit[i] = sources[i].length > 0 ? StandardNormal.cdf(unit[i]) : axes[i].toUnit(physical[i]);
    }
    return unit;
  }

  @Override
  public double[] toStandardNormal(double[] physical) {
    double[] normal = pointLike(physical);
    for (int i = 0; i < axes.length; i++) {
      if (Double.isNaN(physical[i])) {
        throw new InvalidInputException(variables.get(i) + " is NaN, but must be a number");
      }
      normal[i] = (axes[i].toNormal(physical[i]) - inherited(i, normal)) / factor[i][i];
    }
    return normal;
  }

  @Override
  public double[] fromStandardNormal(double[] standardNormal) {
    double[] physical = pointLike(standardNormal);
    for (int i = 0; i < axes.length; i++) {
      if (!Double.isFinite(standardNormal[i])) {
        throw new InvalidInputException(
            "the standard normal value for "
                + variables.get(i)
                + " is "
                + standardNormal[i]
                + ", but must be finite");
      }
      physical[i] = axes[i].fromNormal(image(i, standardNormal));
    }
    return physical;
  }

  @Override
  public double[][] gaussianCorrelation() {
    return Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns a variable's correlated normal image. */
  private double image(int i, double[] independent) {
    return inherited(i, independent) + factor[i][i] * independent[i];
  }

  private double inherited(int i, double[] independent) {
    double sum = 0;
    for (int j : sources[i]) {
      sum += factor[i][j] * independent[j];
    }
    return sum;
  }

  private double[] pointLike(double[] point) {
    if (point.length != axes.length) {
      throw new InvalidInputException(
          "the point has "
              + Figures.count(point.length, "value")
              + " for "
              + Figures.count(axes.length, "variable")
              + "; give one each");
    }
    return new double[axes.length];
  }
}
