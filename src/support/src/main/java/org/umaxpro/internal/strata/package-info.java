/** What Latin hypercube samplers share: random streams and the strata that new points take. */
@NullMarked
package org.umaxpro.internal.strata;

import org.jspecify.annotations.NullMarked;
