package org.umaxpro.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** A model that is a Java call, whether it computes the answer or asks a server for it. */
@ConsumerType
public interface InProcessModel extends ModelDefinition, Model {
  /**
   * Returns whether a run takes only microseconds. Such runs are repeated after a crash instead of
   * being forced to disk one by one, and samplers are compared on the model itself.
   */
  default boolean isCheap() {
    return false;
  }
}
