package org.umaxpro.input.internal.nataf;

import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.input.internal.marginal.Curve;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;

/** One variable's maps to and from a unit coordinate and its normal image. */
final class Axis {
  private final Variable variable;
  private final Curve curve;
  private final Factor factor;
  private final boolean correlated;

  Axis(Variable variable, boolean correlated) {
    this.variable = variable;
    this.curve = Curve.of(variable.marginal());
    this.factor = variable.marginal().factor();
    this.correlated = correlated;
  }

  boolean isCorrelated() {
    return correlated;
  }

  /** Refuses a unit coordinate that stands for no value of the variable. */
  void checkUnit(double u) {
    if (u > 0 && u < 1) {
      return;
    }
    String found = "the unit coordinate of " + variable + " is " + Figures.of(u, 17);
    if (u != 0 && u != 1) {
      throw new InvalidInputException(found + ", but must lie in [0, 1]");
    }
    // Both ends are refused: a lognormal modulus of 0 is no more possible than an infinite one.
    boolean unbounded = !Double.isFinite(curve.quantile(1) - curve.quantile(0));
    if (unbounded || correlated) {
      throw new InvalidInputException(
          found
              + ", but must lie strictly between 0 and 1, because "
              + (unbounded
                  ? "its " + variable.marginal().family() + " distribution is unbounded"
                  : "it is correlated through normal space, which is unbounded")
              + ". Move such points inside, as to the middles of their strata");
    }
  }

  double fromUnit(double u) {
    if (!variable.marginal().designFactor().isDiscrete()) {
      return curve.quantile(u);
    }
    int level = factor.level(u);
    return factor.isNominal() ? level : factor.values().get(level);
  }

  /** A level maps to the middle of its share. */
  double toUnit(double x) {
    double below = curve.cdf(x);
    return factor.isDiscrete() ? Math.max(0, below - probability(x) / 2) : below;
  }

  double fromNormal(double z) {
    return factor.isDiscrete() ? fromUnit(StandardNormal.cdf(z)) : curve.fromNormal(z);
  }

  double toNormal(double x) {
    return factor.isDiscrete() ? StandardNormal.quantile(toUnit(x)) : curve.toNormal(x);
  }

  private double probability(double level) {
    return variable.marginal().designFactor().isDiscrete()
        ? 1.0 / factor.levelCount()
        : curve.density(level);
  }
}
