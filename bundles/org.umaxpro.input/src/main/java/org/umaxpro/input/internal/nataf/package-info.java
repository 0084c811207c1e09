/** The Nataf transformation: from the correlations asked for to a Gaussian copula. */
@NullMarked
package org.umaxpro.input.internal.nataf;

import org.jspecify.annotations.NullMarked;
