package org.umaxpro.api.sampling;

/**
 * The parts of a {@link SampleRequest} that a sampler may be unable to honour. More may be added.
 * Threads and kernel are not among them: they only cap what a sampler may use.
 */
public enum SampleOption {
  /** {@link SampleRequest#withPlacement}. */
  PLACEMENT,
  /** {@link SampleRequest#withEffort}. */
  EFFORT,
  /** {@link SampleRequest#withTimeLimit}. */
  TIME_LIMIT,
  /** {@link SampleRequest#withExisting}. */
  EXISTING_POINTS,
  /** {@link SampleRequest#withFactors}. */
  DISCRETE_FACTORS
}
