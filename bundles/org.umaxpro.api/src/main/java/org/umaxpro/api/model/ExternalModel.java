package org.umaxpro.api.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that is a program. Writing its input and reading its output are apart from running it, so
 * any executor can run any such model, also on a machine that has no Java.
 *
 * @since 1.0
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
   * @param run the run, with its inputs
   * @param folder the run's folder
   * @return what to run, with that folder as its working directory
   * @throws IOException if the folder cannot be written now
   * @throws RunFailedException if the point cannot be written, as when a placeholder is NaN
   */
  Invocation prepare(Run run, Path folder) throws IOException, RunFailedException;

  /**
   * Reads the responses after the program has ended by itself.
   *
   * @param folder the run's folder
   * @param exitCode the program's exit code
   * @return the responses by name
   * @throws IOException if the folder cannot be read now
   * @throws RunFailedException with the program's own message, if it failed
   */
  Map<String, Double> collect(Path folder, int exitCode) throws IOException, RunFailedException;

  /**
   * Reads the responses and the {@linkplain #curves curves} after the program has ended by itself.
   *
   * @param folder the run's folder
   * @param exitCode the program's exit code
   * @return by default, what {@link #collect} gives
   * @throws IOException if the folder cannot be read now
   * @throws RunFailedException with the program's own message, if it failed
   * @since 1.1
   */
  default RunOutput collectOutput(Path folder, int exitCode)
      throws IOException, RunFailedException {
    return RunOutput.of(collect(folder, exitCode));
  }

  /**
   * Reads some responses or curves from the kept folder of a run that succeeded with the same
   * {@link #runParts}. It starts no program and changes no file.
   *
   * @param folder the run's folder
   * @param names those to read, from {@link #responses} and {@link #curves}
   * @return just these
   * @throws IOException if the folder cannot be read now
   * @throws RunFailedException if the kept output cannot give one of them, saying what it lacks.
   *     The run has not failed, but must be made again to give it.
   * @since 1.1
   */
  default RunOutput reread(Path folder, Set<String> names) throws IOException, RunFailedException {
    throw new RunFailedException("this kind of model cannot read a finished run again");
  }

  /**
   * Returns whether a failed run's program had succeeded, and only a response could not be read.
   * Once that response is mended, the run can be {@linkplain #reread read again} like any other.
   *
   * @param folder the kept folder of a run that failed
   * @return by default false
   * @since 1.1
   */
  default boolean failedOnlyToRead(Path folder) {
    return false;
  }
}
