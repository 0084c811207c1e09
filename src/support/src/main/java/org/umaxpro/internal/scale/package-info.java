/** Standardising a sample. */
@NullMarked
package org.umaxpro.internal.scale;

import org.jspecify.annotations.NullMarked;
