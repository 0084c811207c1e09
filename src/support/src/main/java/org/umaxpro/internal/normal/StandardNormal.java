package org.umaxpro.internal.normal;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution function and its inverse. */
public final class StandardNormal {
  private static final NormalDistribution DISTRIBUTION = NormalDistribution.of(0, 1);

  private StandardNormal() {}

  /** Returns P(Z &le; z), to full relative accuracy for negative z. */
  public static double cdf(double z) {
    return DISTRIBUTION.cumulativeProbability(z);
  }

  /** Returns the z with P(Z &le; z) = p, which is infinite at 0 and 1. */
  public static double quantile(double p) {
    return DISTRIBUTION.inverseCumulativeProbability(p) + 0.0; // never -0.0
  }
}
