/** Runs models on this machine. */
@NullMarked
package org.umaxpro.executor.local.internal;

import org.jspecify.annotations.NullMarked;
