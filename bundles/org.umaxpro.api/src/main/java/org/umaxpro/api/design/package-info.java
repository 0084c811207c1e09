/**
 * Measuring, reading and writing designs, whichever tool made them.
 *
 * <pre>{@code
 * Design design = files.read(Path.of("design.csv"), Monitor.NONE).get(0);
 * double psi = measures.criteria(design, Monitor.NONE).get(Criterion.UMAXPRO);
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
