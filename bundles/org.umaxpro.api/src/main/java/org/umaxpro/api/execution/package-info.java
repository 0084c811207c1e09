/**
 * Executors, which decide where and when a study's runs happen. Start at {@link
 * org.umaxpro.api.execution.ExecutorType}.
 *
 * <pre>{@code
 * RunExecutor oneByOne = (batch, monitor) -> {
 *   var model = (InProcessModel) batch.model();
 *   for (Run run : batch.runs()) {
 *     monitor.checkCancelled();
 *     try {
 *       batch.succeeded(run, model.evaluateOutput(run.point()));
 *     } catch (RunFailedException e) {
 *       batch.failed(run, e.reason());
 *     }
 *   }
 * };
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.execution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
