/** What all external models share: a program, its environment and its input files. */
@NullMarked
package org.umaxpro.model.solver.internal.program;

import org.jspecify.annotations.NullMarked;
