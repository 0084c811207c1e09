/** One service for each {@code distribution:} of a study file. They read and check parameters. */
@NullMarked
package org.umaxpro.input.internal.family;

import org.jspecify.annotations.NullMarked;
