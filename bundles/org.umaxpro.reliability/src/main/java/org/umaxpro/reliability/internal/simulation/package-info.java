/** Importance sampling and subset simulation of the real model. */
@NullMarked
package org.umaxpro.reliability.internal.simulation;

import org.jspecify.annotations.NullMarked;
