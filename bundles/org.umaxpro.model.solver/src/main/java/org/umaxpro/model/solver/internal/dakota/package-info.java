/** Analysis drivers written for Dakota. */
@NullMarked
package org.umaxpro.model.solver.internal.dakota;

import org.jspecify.annotations.NullMarked;
