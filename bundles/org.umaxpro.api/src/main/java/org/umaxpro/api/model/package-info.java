/**
 * Models, which map one input point to named responses, and the model types that study files name.
 * Start at {@link org.umaxpro.api.model.Model}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
