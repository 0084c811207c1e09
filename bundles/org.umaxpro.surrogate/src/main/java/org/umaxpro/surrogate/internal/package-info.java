/**
 * Gaussian process regression with a Matérn 5/2 kernel. The formulas are those of Rasmussen and
 * Williams, Gaussian Processes for Machine Learning, chapters 2, 4 and 5.
 */
@NullMarked
package org.umaxpro.surrogate.internal;

import org.jspecify.annotations.NullMarked;
