/** Loops on threads that end with the call. */
@NullMarked
package org.umaxpro.internal.parallel;

import org.jspecify.annotations.NullMarked;
