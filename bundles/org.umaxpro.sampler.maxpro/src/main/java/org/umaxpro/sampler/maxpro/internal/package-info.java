/**
 * The optimising samplers. {@code AnnealedSampler} takes a request, and {@code Route} picks its
 * job. {@code AnnealingJob} swaps the coordinates of an {@code Arrangement} ({@code Search}) and
 * may move them off the grid ({@code Refiner}); {@code LatticeJob} makes large designs; {@code
 * SubsetJob} chooses among candidates or inside a region.
 */
@NullMarked
package org.umaxpro.sampler.maxpro.internal;

import org.jspecify.annotations.NullMarked;
