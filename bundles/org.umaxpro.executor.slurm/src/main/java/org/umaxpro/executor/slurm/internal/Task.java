package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.umaxpro.internal.run.ExternalRuns;

/**
 * One task of a job array, which talks to umaxpro through files named after its index.
 *
 * @param identity the attempt that it makes
 */
record Task(JobArray array, int index, String identity) {
  static final String SCRIPT = ".sh";
  static final String CLAIM = ".claim";
  static final String EXIT = ".exit";
  static final String TIMEOUT = ".timeout";
  static final String LOG = ".log";

  private static final String CLOSED = ".closed";

  Path file(String suffix) {
    return array.file(index + suffix);
  }

  OptionalInt exitCode() throws IOException {
    return ExternalRuns.exitCode(file(EXIT));
  }

  /**
   * Makes sure that a task that has not started never will, and returns whether it had not. A task
   * writes its job's number into its claim, while ours stays empty.
   */
  boolean forestall() throws IOException {
    return array.claim(index + CLAIM) || (Files.size(file(CLAIM)) == 0 && !Files.exists(file(LOG)));
  }

  /** Notes that nothing more is expected of this task. */
  void close() throws IOException {
    array.claim(index + CLOSED);
  }

  boolean isClosed() {
    return Files.exists(file(CLOSED));
  }
}
