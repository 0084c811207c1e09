/** Boots Felix and hands the command line to the bundle that offers the commands. */
@NullMarked
package org.umaxpro.launcher;

import org.jspecify.annotations.NullMarked;
