package org.umaxpro.input.internal.marginal;

import java.util.function.DoubleUnaryOperator;

/** The curve of an increasing function of another variable. */
record MappedCurve(
    Curve source,
    DoubleUnaryOperator forward,
    DoubleUnaryOperator inverse,
    DoubleUnaryOperator slope)
    implements Curve {
  @Override
  public double density(double x) {
    double at = inverse.applyAsDouble(x);
    // At and beyond a bound the slope is infinite or has no meaning.
    double density = Double.isInfinite(at) ? 0 : source.density(at);
    return density == 0 ? 0 : density * slope.applyAsDouble(x);
  }

  @Override
  public double cdf(double x) {
    return source.cdf(inverse.applyAsDouble(x));
  }

  @Override
  public double survival(double x) {
    return source.survival(inverse.applyAsDouble(x));
  }

  @Override
  public double quantile(double p) {
    return forward.applyAsDouble(source.quantile(p));
  }

  @Override
  public double inverseSurvival(double p) {
    return forward.applyAsDouble(source.inverseSurvival(p));
  }

  @Override
  public double fromNormal(double z) {
    return forward.applyAsDouble(source.fromNormal(z));
  }

  @Override
  public double toNormal(double x) {
    return source.toNormal(inverse.applyAsDouble(x));
  }
}
