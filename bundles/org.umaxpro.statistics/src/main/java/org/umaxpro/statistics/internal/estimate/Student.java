package org.umaxpro.statistics.internal.estimate;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's factor, by which a standard error becomes half of a 95% interval. */
public final class Student {
  /** The factor for a standard error that is known exactly. */
  public static final double LIMIT = 1.959963984540054;

  private Student() {}

  /** Returns the factor for a standard error with so many degrees of freedom. */
  public static double factor(double degreesOfFreedom) {
    return TDistribution.of(degreesOfFreedom).inverseSurvivalProbability(Interval.TAIL);
  }
}
