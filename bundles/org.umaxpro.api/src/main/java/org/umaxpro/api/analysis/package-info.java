/**
 * Estimates with intervals, directly from runs and through a surrogate. Start at {@link
 * org.umaxpro.api.analysis.Analyzer}.
 *
 * <pre>{@code
 * Runs.Builder runs = Runs.builder(inputs.variables(), List.of("stress"));
 * for (double[] x : points) {
 *   runs.add(0, x, solve(x));
 * }
 * FailureCondition yields = FailureCondition.ofMargin("yields", "stress > 355", (x, y) -> 355 - y[0]);
 * Analysis analysis = Analysis.defaults().withSurrogate(true).withFailures(List.of(yields));
 * Summary summary = analyzer.analyze(inputs, runs.build(), analysis, Monitor.NONE);
 * Answer risk = summary.answers().failureProbability("yields");
 * System.out.println(risk.value() + ", at most " + risk.high() + ". " + risk.support());
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
