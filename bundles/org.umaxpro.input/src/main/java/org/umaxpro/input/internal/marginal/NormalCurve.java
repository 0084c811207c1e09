package org.umaxpro.input.internal.marginal;

import org.umaxpro.internal.normal.StandardNormal;

/** The standard normal curve, which reaches normal space without a detour through probabilities. */
final class NormalCurve implements Curve {
  @Override
  public double density(double x) {
    return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(x);
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf(-x);
  }

  @Override
  public double quantile(double p) {
    return StandardNormal.quantile(p);
  }

  @Override
  public double inverseSurvival(double p) {
    return -StandardNormal.quantile(p);
  }

  @Override
  public double fromNormal(double z) {
    return z;
  }

  @Override
  public double toNormal(double x) {
    return x;
  }
}
