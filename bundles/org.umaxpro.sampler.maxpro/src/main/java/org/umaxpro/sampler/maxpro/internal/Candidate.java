package org.umaxpro.sampler.maxpro.internal;

/**
 * The result of one part of the search.
 *
 * @param logSum the logarithm of the sum of terms over the pairs that hold a new point; infinite if
 *     there was no time to compute it
 */
record Candidate(Arrangement arrangement, double logSum, long moves) {}
