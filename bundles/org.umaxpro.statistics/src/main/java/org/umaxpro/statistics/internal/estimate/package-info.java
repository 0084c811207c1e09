/** Estimates as values. */
@NullMarked
package org.umaxpro.statistics.internal.estimate;

import org.jspecify.annotations.NullMarked;
