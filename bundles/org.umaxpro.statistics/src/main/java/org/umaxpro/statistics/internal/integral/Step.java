package org.umaxpro.statistics.internal.integral;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.analysis.Analysis;

/** The steps that draw random numbers. */
public enum Step {
  SELECTION,
  RESPONSE,
  SENSITIVITY,
  FAILURE;

  /** Each step starts afresh, so asking for one more estimate changes none of the others. */
  public UniformRandomProvider random(Analysis analysis) {
    return RandomSource.XO_SHI_RO_256_PP.create(31 * analysis.seed() + name().hashCode());
  }
}
