/** What the commands print, and where. */
@NullMarked
package org.umaxpro.cli.internal.console;

import org.jspecify.annotations.NullMarked;
