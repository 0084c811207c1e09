package org.umaxpro.api.sampling;

/**
 * Where a point lies within its stratum of a Latin hypercube.
 *
 * @since 1.0
 */
public enum Placement {
  /** At (level + 0.5)/n. The default of Latin hypercube samplers. */
  MIDPOINT,
  /** Anywhere, uniformly. This makes a uniform sampler's estimates exactly unbiased. */
  RANDOM,
  /**
   * Wherever the sampler's criterion is lowest, which may be outside the stratum: ask {@link
   * Design#isLatinHypercube()}. A uniform sampler stays exactly uniform. It needs {@link
   * SampleOption#OPTIMISED_PLACEMENT}.
   *
   * @since 1.1
   */
  OPTIMISED
}
