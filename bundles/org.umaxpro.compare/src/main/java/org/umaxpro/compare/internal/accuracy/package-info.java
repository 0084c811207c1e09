/** The errors that samplers make on one problem, over repeated designs. */
@NullMarked
package org.umaxpro.compare.internal.accuracy;

import org.jspecify.annotations.NullMarked;
