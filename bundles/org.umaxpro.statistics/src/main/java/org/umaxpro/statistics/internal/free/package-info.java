/** Estimates from a model that costs next to nothing, by calling it many thousand times. */
@NullMarked
package org.umaxpro.statistics.internal.free;

import org.jspecify.annotations.NullMarked;
