/**
 * Methods that put runs where failure is. A study uses one through its {@code reliability} section;
 * a host can also call one with a function of its own:
 *
 * <pre>{@code
 * var condition = FailureCondition.ofMargin("yields", "g < 0", (x, y) -> y[0]);
 * var problem = ReliabilityProblem.of(inputs, List.of("g"), List.of(condition));
 * var evaluator = Evaluator.inMemory(problem, x -> new double[] {x[0] - x[1]});
 * var options = ReliabilityOptions.defaults().withMaxRuns(100).withTargetBeta(3.8);
 * Reliability result = method.estimate(problem, options, evaluator, Monitor.NONE);
 * Estimate beta = result.failures().get(0).beta();
 * }</pre>
 *
 * <p>Here {@code inputs} is an {@link org.umaxpro.api.input.InputModel}, and {@code method} a
 * {@link org.umaxpro.api.reliability.ReliabilityMethod} service, such as the one whose id is {@code
 * auto}.
 *
 * @since 1.1
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.reliability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
