/**
 * Random inputs: marginal distributions, correlations, and the Nataf transformation that joins
 * them. Start at {@link org.umaxpro.api.input.InputModelFactory}.
 *
 * <pre>{@code
 * InputModel model = inputs.create(
 *     List.of(
 *         Variable.of("R", inputs.lognormal(400, 28)).withCharacteristic(355),
 *         Variable.of("S", inputs.gumbel(200, 40))),
 *     List.of(Correlation.pearson("R", "S", 0.3)));
 * double[] medians = model.toPhysical(new double[] {0.5, 0.5});
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
