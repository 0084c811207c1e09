/** Benchmarks of the annealed samplers. */
@NullMarked
package org.umaxpro.benchmarks.sampling;

import org.jspecify.annotations.NullMarked;
