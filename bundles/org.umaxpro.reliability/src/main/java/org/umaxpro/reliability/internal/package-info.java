/** The reliability methods, and what they share. */
@NullMarked
package org.umaxpro.reliability.internal;

import org.jspecify.annotations.NullMarked;
