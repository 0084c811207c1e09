/**
 * Integrates a cheap function, be it a surrogate or a free model, over the inputs' distribution.
 */
@NullMarked
package org.umaxpro.statistics.internal.integral;

import org.jspecify.annotations.NullMarked;
