/** Measures how well a design and its projections are spread. */
@NullMarked
package org.umaxpro.design.internal.measures;

import org.jspecify.annotations.NullMarked;
