/** Writing and removing files so that a crash leaves nothing half done. */
@NullMarked
package org.umaxpro.internal.file;

import org.jspecify.annotations.NullMarked;
