/**
 * Models, which map one input point to named responses, and the model types that study files name.
 * Start at {@link org.umaxpro.api.model.Model}.
 *
 * <p>A model is a function, and fails a run that has no answer:
 *
 * <pre>{@code
 * Model rod = point -> {
 *   if (point.get("area") <= 0) {
 *     throw new RunFailedException("the area is not positive");
 *   }
 *   return Map.of("stress", point.get("force") / point.get("area"));
 * };
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
