package org.umaxpro.api.sampling;

/**
 * The parts of a {@link SampleRequest} that a sampler may be unable to honour. More may be added.
 * Threads and kernel are not among them: they only cap what a sampler may use.
 *
 * @since 1.0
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
  DISCRETE_FACTORS,
  /**
   * {@link Placement#OPTIMISED}, which a sampler with only {@link #PLACEMENT} refuses.
   *
   * @since 1.1
   */
  OPTIMISED_PLACEMENT,
  /**
   * {@link SampleRequest#withSearch}.
   *
   * @since 1.1
   */
  SEARCH,
  /**
   * {@link SampleRequest#withCandidates}.
   *
   * @since 1.1
   */
  CANDIDATES,
  /**
   * {@link SampleRequest#withRegion}.
   *
   * @since 1.1
   */
  REGION
}
