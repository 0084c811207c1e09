/** The reliability methods, on problems whose failure probabilities are known. */
@NullMarked
package org.umaxpro.benchmarks.reliability;

import org.jspecify.annotations.NullMarked;
