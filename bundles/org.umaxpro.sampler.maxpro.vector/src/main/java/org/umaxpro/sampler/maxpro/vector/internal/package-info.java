/** The annealer's innermost loop on the Vector API. */
@NullMarked
package org.umaxpro.sampler.maxpro.vector.internal;

import org.jspecify.annotations.NullMarked;
