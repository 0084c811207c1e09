/** CalculiX: its decks, its habits of misreading, and its .dat files. */
@NullMarked
package org.umaxpro.model.solver.internal.calculix;

import org.jspecify.annotations.NullMarked;
