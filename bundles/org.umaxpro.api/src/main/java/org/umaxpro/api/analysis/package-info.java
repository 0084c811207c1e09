/**
 * Estimates with intervals, directly from runs and through a surrogate. Start at {@link
 * org.umaxpro.api.analysis.Analyzer}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
