/**
 * The annealed samplers. {@code AnnealedSampler} takes a request, {@code Search} finds the best
 * {@code Arrangement} by annealing and lattice search, and {@code DesignJob} makes a design of it.
 */
@NullMarked
package org.umaxpro.sampler.maxpro.internal;

import org.jspecify.annotations.NullMarked;
