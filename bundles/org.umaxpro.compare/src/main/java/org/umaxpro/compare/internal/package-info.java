/** The service that judges samplers. */
@NullMarked
package org.umaxpro.compare.internal;

import org.jspecify.annotations.NullMarked;
