/** Reads and writes designs in our formats and in those of other tools. */
@NullMarked
package org.umaxpro.design.internal.files;

import org.jspecify.annotations.NullMarked;
