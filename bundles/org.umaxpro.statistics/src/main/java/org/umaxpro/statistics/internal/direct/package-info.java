/** Estimates from the runs alone. */
@NullMarked
package org.umaxpro.statistics.internal.direct;

import org.jspecify.annotations.NullMarked;
