/**
 * Evidence for choosing a sampler: its errors on a given problem, and whether it is statistically
 * uniform. Start at {@link org.umaxpro.api.compare.Comparisons}.
 *
 * <pre>{@code
 * ComparisonRequest request = ComparisonRequest.defaults().withSizes(List.of(32));
 * for (ComparedQuantity quantity : comparisons.compare(study, request, Monitor.NONE).quantities()) {
 *   for (SamplerErrors errors : quantity.errors()) {
 *     System.out.println(quantity.title() + ", " + errors.sampler() + ": " + errors.rmse());
 *   }
 * }
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.compare;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
