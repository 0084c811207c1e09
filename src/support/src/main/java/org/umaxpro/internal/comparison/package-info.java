/** The words and tables in which the terminal and the page both present a sampler's evidence. */
@NullMarked
package org.umaxpro.internal.comparison;

import org.jspecify.annotations.NullMarked;
