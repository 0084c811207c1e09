/** The error rates of the test of uniformity. */
@NullMarked
package org.umaxpro.benchmarks.uniformity;

import org.jspecify.annotations.NullMarked;
