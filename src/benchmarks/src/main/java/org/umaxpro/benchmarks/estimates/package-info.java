/** Measures the estimates against known answers: their errors, their intervals and their cost. */
@NullMarked
package org.umaxpro.benchmarks.estimates;

import org.jspecify.annotations.NullMarked;
