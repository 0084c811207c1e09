package org.umaxpro.reliability.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;

/** What every method does alike to its results. */
public final class Results {
  /** A variable with a smaller importance factor does not drive failure. */
  private static final double IDLE = 0.01;

  /** A design point this far from the index gives a probability some 50 times off, at beta 4. */
  private static final double APART = 1;

  private Results() {}

  /** Sets a probability with its interval, and the reliability index that goes with them. */
  public static FailureReliability.Builder probability(
      FailureReliability.Builder result, double value, double low, double high) {
    return result.probability(value, low, high).beta(beta(value), beta(high), beta(low));
  }

  /** Sets the design points, with what they cannot tell of empirical and discrete variables. */
  public static FailureReliability.Builder designPoints(
      FailureReliability.Builder result, InputModel inputs, List<DesignPoint> points) {
    FailureReliability soFar = result.designPoints(points).build();
    for (Variable variable : inputs.variables()) {
      if (soFar.importance().getOrDefault(variable.name(), 1.0) > IDLE) {
        variable.tailCaveat(soFar.probability().value()).ifPresent(result::note);
      }
    }
    double nearest = points.stream().mapToDouble(DesignPoint::beta).min().orElse(Double.NaN);
    if (soFar.probability().value() < 1 && Math.abs(nearest - soFar.beta().value()) > APART) {
      result.note(
          "The nearest design point is at beta "
              + Figures.of(nearest, 3)
              + ", far from the reliability index. The boundary is strongly curved, so that point"
              + " and the importance factors describe failure poorly.");
    }
    List<Variable> discrete =
        inputs.variables().stream()
            .filter(v -> v.marginal().factor().isDiscrete() && !v.isFixed())
            .toList();
    if (!points.isEmpty() && !discrete.isEmpty()) {
      result.note(
          "A discrete variable has no gradient, so the importance of "
              + discrete.stream().map(Variable::name).collect(Collectors.joining(" and "))
              + " may be far too low. The design points show the levels at which it fails.");
    }
    return result;
  }

  private static double beta(double probability) {
    return Double.isNaN(probability)
        ? probability
        : 0 - StandardNormal.quantile(Math.max(0, Math.min(1, probability)));
  }
}
