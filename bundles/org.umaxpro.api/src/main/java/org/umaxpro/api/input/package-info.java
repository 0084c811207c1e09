/**
 * Random inputs: marginal distributions, correlations, and the Nataf transformation that joins
 * them. Start at {@link org.umaxpro.api.input.InputModelFactory}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
