package org.umaxpro.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that is a Java call, whether it computes the answer or asks a server for it.
 *
 * @since 1.0
 */
@ConsumerType
public interface InProcessModel extends ModelDefinition, Model {
  /**
   * {@return whether a run takes only microseconds} Such runs are repeated after a crash instead of
   * being forced to disk one by one, and samplers are compared on the model itself.
   */
  default boolean isCheap() {
    return false;
  }

  /**
   * Runs the model once, for its responses and its {@linkplain #curves curves}.
   *
   * @param point the inputs
   * @return by default, what {@link #evaluate} gives
   * @throws RunFailedException if this point has no answer
   * @since 1.1
   */
  default RunOutput evaluateOutput(InputPoint point) throws RunFailedException {
    return RunOutput.of(evaluate(point));
  }
}
