package org.umaxpro.api.study;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/** Opens study files and result folders, with the providers installed at that moment. */
@ProviderType
public interface Studies {
  /**
   * Reads and validates a study file. Nothing runs.
   *
   * @param monitor receives warnings about the file
   * @throws InvalidInputException naming the line, the value and the remedy
   */
  Study read(Path file, SamplingOverrides overrides, Monitor monitor) throws IOException;

  /** Reads and validates a study file as it stands. */
  default Study read(Path file) throws IOException {
    return read(file, SamplingOverrides.none(), Monitor.NONE);
  }

  /**
   * Opens a result folder of this or an earlier release. It changes nothing, and works while
   * another process runs the study.
   *
   * @throws InvalidInputException if it is no result folder
   */
  ResultFolder open(Path folder) throws IOException;
}
