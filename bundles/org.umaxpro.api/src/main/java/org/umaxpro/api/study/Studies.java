package org.umaxpro.api.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/**
 * Makes studies from code or from files, and opens result folders, with the providers installed at
 * that moment.
 *
 * @since 1.0
 */
@ProviderType
public interface Studies {
  /**
   * Validates a study that was built in code. Nothing runs.
   *
   * @param definition the study
   * @param monitor receives warnings about it
   * @return the study
   * @throws InvalidInputException naming the part, the value and the remedy
   * @since 1.1
   */
  Study define(StudyDefinition definition, Monitor monitor);

  /**
   * Validates a study that was built in code, and passes over its warnings.
   *
   * @param definition the study
   * @return the study
   * @throws InvalidInputException naming the part, the value and the remedy
   * @since 1.1
   */
  default Study define(StudyDefinition definition) {
    return define(definition, Monitor.NONE);
  }

  /**
   * Reads and validates a study file, with some of its constants replaced. Nothing runs.
   *
   * @param file the study file
   * @param overrides choices that replace those of its {@code sampling} section
   * @param constants new values for constants that the file defines
   * @param monitor receives warnings about the file
   * @return the study
   * @throws InvalidInputException naming the line, the value and the remedy
   * @throws IOException if a file cannot be read
   * @since 1.1
   */
  Study read(Path file, SamplingOverrides overrides, Map<String, Double> constants, Monitor monitor)
      throws IOException;

  /**
   * Reads and validates a study file. Nothing runs.
   *
   * @param file the study file
   * @param overrides choices that replace those of its {@code sampling} section
   * @param monitor receives warnings about the file
   * @return the study
   * @throws InvalidInputException naming the line, the value and the remedy
   * @throws IOException if a file cannot be read
   */
  Study read(Path file, SamplingOverrides overrides, Monitor monitor) throws IOException;

  /**
   * Reads and validates a study file as it stands.
   *
   * @param file the study file
   * @return the study
   * @throws InvalidInputException naming the line, the value and the remedy
   * @throws IOException if a file cannot be read
   */
  default Study read(Path file) throws IOException {
    return read(file, SamplingOverrides.none(), Monitor.NONE);
  }

  /**
   * Opens a result folder of this or an earlier release. It changes nothing, and works while
   * another process runs the study.
   *
   * @param folder the result folder
   * @return its stored study
   * @throws InvalidInputException if it is no result folder
   * @throws IOException if it cannot be read
   */
  ResultFolder open(Path folder) throws IOException;
}
