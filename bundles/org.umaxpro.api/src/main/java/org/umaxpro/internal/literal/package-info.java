/** Reads what people type. Not exported: bnd copies it into each bundle that uses it. */
@NullMarked
package org.umaxpro.internal.literal;

import org.jspecify.annotations.NullMarked;
