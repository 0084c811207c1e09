/** Estimates as values, and the keys under which summary.json holds them. */
@NullMarked
package org.umaxpro.statistics.internal.estimate;

import org.jspecify.annotations.NullMarked;
