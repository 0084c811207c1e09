package org.umaxpro.api.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that is a program. Writing its input and reading its output are apart from running it, so
 * any executor can run any such model, also on a machine that has no Java.
 */
@ConsumerType
public interface ExternalModel extends ModelDefinition {
  /** The file in a run's folder where the executor puts the program's standard output. */
  String STDOUT = "stdout.txt";

  /** The file in a run's folder where the executor puts the program's standard error. */
  String STDERR = "stderr.txt";

  /**
   * Checks that the program can be started on this machine. An executor that starts it elsewhere
   * does not ask.
   *
   * @throws org.umaxpro.api.InvalidInputException saying what is missing and how to get it
   */
  default void checkInstalled() {}

  /**
   * Writes one run's input into an empty folder.
   *
   * @return what to run, with that folder as its working directory
   * @throws RunFailedException if the point cannot be written, as when a placeholder is NaN
   */
  Invocation prepare(Run run, Path folder) throws IOException, RunFailedException;

  /**
   * Reads the responses after the program has ended by itself.
   *
   * @throws RunFailedException with the program's own message, if it failed
   */
  Map<String, Double> collect(Path folder, int exitCode) throws IOException, RunFailedException;
}
