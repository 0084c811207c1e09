/** Measuring, reading and writing designs, whichever tool made them. */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
