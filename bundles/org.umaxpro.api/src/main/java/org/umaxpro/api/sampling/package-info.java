/**
 * Samplers and the designs that they draw in the unit hypercube. Start at {@link
 * org.umaxpro.api.sampling.Sampler}.
 *
 * <pre>{@code
 * SampleRequest request = SampleRequest.of(32, 3).withSeed(1).withPlacement(Placement.RANDOM);
 * Design design = sampler.sample(request);
 * Design grown = sampler.sample(request.withSize(64).withExisting(design));
 * Design inTriangle = sampler.sample(SampleRequest.of(20, 2).withRegion(u -> u[0] + u[1] < 1));
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
