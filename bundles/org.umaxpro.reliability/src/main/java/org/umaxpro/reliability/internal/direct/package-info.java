/** What the methods that work on the real model, with no surrogate, share. */
@NullMarked
package org.umaxpro.reliability.internal.direct;

import org.jspecify.annotations.NullMarked;
