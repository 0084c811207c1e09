/**
 * The adaptive method. It has the four parts of Moustapha, Marelli and Sudret, <i>Active learning
 * for structural reliability</i>: a surrogate and an integrator, which are services, the choice of
 * runs, and the stopping rule. Each batch follows from the runs so far and the seed alone, so the
 * method resumes anywhere, and takes runs from any source.
 */
@NullMarked
package org.umaxpro.reliability.internal.adaptive;

import org.jspecify.annotations.NullMarked;
