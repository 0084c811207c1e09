package org.umaxpro.sampler.maxpro.internal;

import org.umaxpro.api.sampling.Optimisation;

/** What a job hands back: all rows, the existing ones first, and what it achieved. */
@SuppressWarnings("ArrayRecordComponent") // A private result, read once.
record Drawn(double[][] rows, Optimisation achieved) {}
