/** Text with placeholders, and the files that go into a run's folder. */
@NullMarked
package org.umaxpro.model.solver.internal.template;

import org.jspecify.annotations.NullMarked;
