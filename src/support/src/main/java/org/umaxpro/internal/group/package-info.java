/** Groups of correlated variables. */
@NullMarked
package org.umaxpro.internal.group;

import org.jspecify.annotations.NullMarked;
