/** Where a sampler's points fall over many designs, and the test of their uniformity. */
@NullMarked
package org.umaxpro.compare.internal.uniformity;

import org.jspecify.annotations.NullMarked;
