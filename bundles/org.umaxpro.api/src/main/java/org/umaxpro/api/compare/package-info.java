/**
 * Evidence for choosing a sampler: its errors on a given problem, and whether it is statistically
 * uniform. Start at {@link org.umaxpro.api.compare.Comparisons}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.compare;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
