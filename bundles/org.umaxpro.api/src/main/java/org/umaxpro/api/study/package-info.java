/**
 * Whole studies, built in code or read from a file, and run in memory or in a result folder. Start
 * at {@link org.umaxpro.api.study.Studies}.
 *
 * <pre>{@code
 * var load = Variable.of("F", inputs.lognormal(10e3, 2e3));
 * var modulus = Variable.of("E", inputs.lognormal(210e3, 10.5e3));
 * var beam = StudyDefinition.of("Beam", List.of(load, modulus))
 *     .withModel(FunctionModel.of("w", x -> 106.7 * x.get("F") / x.get("E")))
 *     .withDesign(200, 1)
 *     .withFailure("sags", "w > 7");
 * var answers = studies.define(beam).run().summary().orElseThrow().answers();
 * Answer p95 = answers.percentile("w", 95);
 * Answer probability = answers.failureProbability("sags");
 * System.out.println(probability.low() + " to " + probability.high() + ". " + probability.support());
 * }</pre>
 *
 * <p>Here {@code inputs} is the {@link org.umaxpro.api.input.InputModelFactory} service. For a rare
 * failure, replace the design by {@link org.umaxpro.api.study.StudyDefinition#withReliability}. A
 * {@link org.umaxpro.api.study.StudySession} lets the host choose the points, or make the runs.
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
