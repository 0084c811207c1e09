/** Finds design points: the nearest points of failure in standard normal space. */
@NullMarked
package org.umaxpro.reliability.internal.search;

import org.jspecify.annotations.NullMarked;
