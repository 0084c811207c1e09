/** The samplers that optimise nothing. */
@NullMarked
package org.umaxpro.sampler.classic.internal;

import org.jspecify.annotations.NullMarked;
