package org.umaxpro.api.analysis;

/**
 * A failure probability with its generalised reliability index.
 *
 * @param estimate the probability; its value is NaN if no failure was seen, and only bounded
 * @param beta minus its normal quantile, which is infinite at a probability of 0 or 1
 * @since 1.1
 */
public record Probability(Estimate estimate, Estimate beta) {}
