package org.umaxpro.api.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/**
 * A model as a study uses it. Implement {@link InProcessModel} or {@link ExternalModel}.
 * Implementations are immutable and thread-safe.
 */
@ConsumerType
public interface ModelDefinition {
  /** Returns the names of the responses, in their order. */
  List<String> responses();

  /**
   * Returns text that changes whenever the responses at some point might: formulas, commands, and
   * digests of the files' contents. Stored runs are reused only while it stays the same, so it must
   * not depend on the release, on where the study lies, or on timeouts. The study adds its
   * variables and constants.
   */
  String fingerprint();

  /**
   * Returns a digest of each of the model's files by name. It only lets a message say which file
   * has changed: the {@link #fingerprint} alone decides whether runs are reused.
   */
  default Map<String, String> fileDigests() {
    return Map.of();
  }

  /** Returns whether the responses may depend on a variable or constant. */
  default boolean uses(String name) {
    return true;
  }

  /**
   * Checks what lies outside the study just before its runs, such as a server's sizes.
   *
   * @throws InvalidInputException if the study does not fit what it finds
   * @throws IOException if that cannot be found out now
   */
  default void verify(Monitor monitor) throws IOException {}
}
