package org.umaxpro.cli.internal;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int FAILED_RUNS = 3;
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
