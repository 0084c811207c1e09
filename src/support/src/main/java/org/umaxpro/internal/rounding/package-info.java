/** The digits of estimates, so that the console and the report print each one alike. */
@NullMarked
package org.umaxpro.internal.rounding;

import org.jspecify.annotations.NullMarked;
