/** Any program that reads files or arguments and writes numbers. */
@NullMarked
package org.umaxpro.model.solver.internal.command;

import org.jspecify.annotations.NullMarked;
