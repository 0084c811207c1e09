/** What executors and external models share about a program and its run folder. */
@NullMarked
package org.umaxpro.internal.run;

import org.jspecify.annotations.NullMarked;
