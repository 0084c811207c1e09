/** The mathematics of one variable: distribution functions that keep their digits in both tails. */
@NullMarked
package org.umaxpro.input.internal.marginal;

import org.jspecify.annotations.NullMarked;
