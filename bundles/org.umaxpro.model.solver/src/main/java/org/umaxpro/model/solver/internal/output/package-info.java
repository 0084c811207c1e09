/** Reads numbers from what a program wrote. Whatever is doubtful fails the run, with a reason. */
@NullMarked
package org.umaxpro.model.solver.internal.output;

import org.jspecify.annotations.NullMarked;
