/**
 * Gogo commands in the scope {@code umaxpro}. Each component needs only the services that its
 * commands use, so a host with samplers alone still gets {@code umaxpro:samplers}.
 */
@NullMarked
package org.umaxpro.shell.internal;

import org.jspecify.annotations.NullMarked;
