/** What the model types share. */
@NullMarked
package org.umaxpro.internal.model;

import org.jspecify.annotations.NullMarked;
