/** Runs that were made elsewhere and come back as a table. */
@NullMarked
package org.umaxpro.study.internal.table;

import org.jspecify.annotations.NullMarked;
