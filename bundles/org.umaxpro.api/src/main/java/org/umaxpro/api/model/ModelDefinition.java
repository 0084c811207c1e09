package org.umaxpro.api.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/**
 * A model as a study uses it. Implement {@link InProcessModel} or {@link ExternalModel}.
 * Implementations are immutable and thread-safe.
 *
 * @since 1.0
 */
@ConsumerType
public interface ModelDefinition {
  /** {@return the names of the responses, in their order} */
  List<String> responses();

  /**
   * {@return text that changes whenever the responses at some point might: formulas, commands, and
   * digests of the files' contents} Stored runs are reused only while it stays the same, so it must
   * not depend on the release, on where the study lies, or on timeouts. The study adds its
   * variables and constants.
   */
  String fingerprint();

  /**
   * {@return a digest of each of the model's files by name} It only lets a message say which file
   * has changed: the {@link #fingerprint} alone decides whether runs are reused.
   */
  default Map<String, String> fileDigests() {
    return Map.of();
  }

  /**
   * Returns whether the responses may depend on a variable or constant.
   *
   * @param name the variable's or constant's name
   * @return false only if they cannot
   */
  default boolean uses(String name) {
    return true;
  }

  /**
   * Checks what lies outside the study just before its runs, such as a server's sizes.
   *
   * @param monitor receives warnings
   * @throws InvalidInputException if the study does not fit what it finds
   * @throws IOException if that cannot be found out now
   */
  default void verify(Monitor monitor) throws IOException {}

  /**
   * Returns the names of the responses that are curves. None of them is in {@link #responses}.
   *
   * @return the names in their order; by default none
   * @since 1.1
   */
  default List<String> curves() {
    return List.of();
  }

  /**
   * Returns fingerprints of what is run, apart from how its output is read. While they all stay the
   * same, a stored run need not be made again. The rules of {@link #fingerprint} hold for each.
   *
   * @return a fingerprint for each part, under a name that fits "... has changed", such as {@code
   *     the command} or {@code the file beam.inp}. By default the whole model is one part.
   * @since 1.1
   */
  default Map<String, String> runParts() {
    return Map.of("the model", responses() + " " + curves() + " " + fingerprint());
  }

  /**
   * Returns fingerprints of how the responses and curves are read from a run's output. One that is
   * new or has changed is {@linkplain ExternalModel#reread read again}.
   *
   * @return a fingerprint for each response and curve that {@link #runParts} does not cover; by
   *     default none
   * @since 1.1
   */
  default Map<String, String> readings() {
    return Map.of();
  }

  /**
   * Takes new or changed responses from a run's stored curves, so that they need no other output.
   *
   * @param curves those of {@link #curves} that are stored for the run
   * @param names the responses that are wanted
   * @return those of them that the curves give; by default none
   * @throws RunFailedException if a curve lacks the value that a response asks for
   * @since 1.1
   */
  default Map<String, Double> takeFrom(Map<String, Curve> curves, Set<String> names)
      throws RunFailedException {
    return Map.of();
  }

  /**
   * Returns the responses that may be wrong in runs which release 1.0 stored under this {@link
   * #fingerprint}. A study {@linkplain ExternalModel#reread reads them again}, and warns where that
   * is not possible.
   *
   * @return for each such response the reason, as a clause that can stand alone; by default none
   * @since 1.1
   */
  default Map<String, String> errata() {
    return Map.of();
  }

  /**
   * Says in one line what is run, for someone who checks a report.
   *
   * @return text such as {@code CalculiX, beam.inp}; by default empty
   * @since 1.1
   */
  default String description() {
    return "";
  }

  /**
   * Says in one line how each response and curve comes about, for someone who checks a report.
   *
   * @return by name, a formula or text such as {@code displacement z of TIP, absmax}; by default
   *     none
   * @since 1.1
   */
  default Map<String, String> definitions() {
    return Map.of();
  }
}
