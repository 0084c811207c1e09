/** Numbers that read back exactly. */
@NullMarked
package org.umaxpro.internal.decimal;

import org.jspecify.annotations.NullMarked;
