/** The standard normal distribution. It needs Commons Statistics. */
@NullMarked
package org.umaxpro.internal.normal;

import org.jspecify.annotations.NullMarked;
