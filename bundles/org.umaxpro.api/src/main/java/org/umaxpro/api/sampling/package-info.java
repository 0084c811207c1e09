/**
 * Samplers and the designs that they draw in the unit hypercube. Start at {@link
 * org.umaxpro.api.sampling.Sampler}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
