package org.umaxpro.study.internal.definition;

import org.umaxpro.api.InvalidInputException;

/** How large a study may be. */
public final class StudyLimits {
  public static final int MAX_VARIABLES = 1_000;
  public static final int MAX_RESPONSES = 1_000;
  public static final int MAX_RUNS = 2_000_000;
  static final long MAX_VALUES = 20_000_000;

  private StudyLimits() {}

  /** Refuses more runs than a study with so many variables and responses can hold. */
  public static void checkRuns(long runs, int columns) {
    long most = Math.min(MAX_RUNS, MAX_VALUES / columns);
    if (runs > most) {
      throw new InvalidInputException(
          "the study would have "
              + runs
              + " runs, but the limit is "
              + most
              + " (at most "
              + MAX_RUNS
              + " runs, and "
              + MAX_VALUES
              + " values of variables and responses); ask for fewer");
    }
  }
}
