/** The analyzer service, which gathers the direct estimates and those through a surrogate. */
@NullMarked
package org.umaxpro.statistics.internal;

import org.jspecify.annotations.NullMarked;
