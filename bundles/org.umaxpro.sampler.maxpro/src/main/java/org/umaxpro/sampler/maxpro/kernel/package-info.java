/**
 * The seam between the annealer and its Vector API kernel. It is no part of the API: it changes
 * without notice, and only the vector bundle of the same release can import it.
 */
@NullMarked
package org.umaxpro.sampler.maxpro.kernel;

import org.jspecify.annotations.NullMarked;
