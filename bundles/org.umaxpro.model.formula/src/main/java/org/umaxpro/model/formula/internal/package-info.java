/** The expression language, and models that are formulas in it. */
@NullMarked
package org.umaxpro.model.formula.internal;

import org.jspecify.annotations.NullMarked;
