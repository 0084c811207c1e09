/** Points as arrays of coordinates. */
@NullMarked
package org.umaxpro.internal.vector;

import org.jspecify.annotations.NullMarked;
