/** Measurements and statistical campaigns that take too long, or vary too much, to be tests. */
@NullMarked
package org.umaxpro.benchmarks;

import org.jspecify.annotations.NullMarked;
