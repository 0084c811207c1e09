/** Integrates rare events of cheap functions, whose failure regions may be many. */
@NullMarked
package org.umaxpro.statistics.internal.rare;

import org.jspecify.annotations.NullMarked;
