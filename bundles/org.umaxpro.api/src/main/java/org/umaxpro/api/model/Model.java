package org.umaxpro.api.model;

import java.io.UncheckedIOException;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Maps one input point to named responses. It may be called from several threads at once.
 *
 * @since 1.0
 */
@ConsumerType
@FunctionalInterface
public interface Model {
  /**
   * Runs the model once. A response that is missing, NaN or infinite makes a failed run. Any
   * unchecked exception ends the study and reaches its caller, unless a {@link
   * org.umaxpro.api.study.FunctionModel} wraps this model.
   *
   * @param point the inputs
   * @return the responses by name
   * @throws RunFailedException if this point has no answer; the study goes on
   * @throws UncheckedIOException if no point can be answered now, as when a server is down; the
   *     study stops and can be resumed
   */
  Map<String, Double> evaluate(InputPoint point) throws RunFailedException;
}
