/** A client for version 1.0 of the UM-Bridge protocol. */
@NullMarked
package org.umaxpro.model.umbridge.internal;

import org.jspecify.annotations.NullMarked;
