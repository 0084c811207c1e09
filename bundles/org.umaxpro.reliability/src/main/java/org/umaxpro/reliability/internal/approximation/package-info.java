/** FORM and SORM: the probability of planes or paraboloids through the design points. */
@NullMarked
package org.umaxpro.reliability.internal.approximation;

import org.jspecify.annotations.NullMarked;
