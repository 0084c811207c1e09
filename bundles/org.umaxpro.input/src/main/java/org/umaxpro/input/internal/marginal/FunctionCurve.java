package org.umaxpro.input.internal.marginal;

import java.util.function.DoubleUnaryOperator;

/** A curve given by its five functions. */
record FunctionCurve(
    DoubleUnaryOperator slope,
    DoubleUnaryOperator below,
    DoubleUnaryOperator above,
    DoubleUnaryOperator inverseBelow,
    DoubleUnaryOperator inverseAbove)
    implements Curve {
  @Override
  public double density(double x) {
    return slope.applyAsDouble(x);
  }

  @Override
  public double cdf(double x) {
    return below.applyAsDouble(x);
  }

  @Override
  public double survival(double x) {
    return above.applyAsDouble(x);
  }

  @Override
  public double quantile(double p) {
    return inverseBelow.applyAsDouble(p);
  }

  @Override
  public double inverseSurvival(double p) {
    return inverseAbove.applyAsDouble(p);
  }
}
