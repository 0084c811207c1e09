/** The commands of the reference host. They reach everything through the public API. */
@NullMarked
package org.umaxpro.cli.internal;

import org.jspecify.annotations.NullMarked;
