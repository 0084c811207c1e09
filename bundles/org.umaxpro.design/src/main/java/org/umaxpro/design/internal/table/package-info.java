/** The one reader for every table that users bring, and the writer of ours. */
@NullMarked
package org.umaxpro.design.internal.table;

import org.jspecify.annotations.NullMarked;
