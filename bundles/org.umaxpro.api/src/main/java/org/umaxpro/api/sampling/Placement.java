package org.umaxpro.api.sampling;

/** Where a point lies within its stratum of a Latin hypercube. */
public enum Placement {
  /** At (level + 0.5)/n. The default of Latin hypercube samplers. */
  MIDPOINT,
  /** Anywhere, uniformly. Only this makes estimates exactly unbiased. */
  RANDOM
}
