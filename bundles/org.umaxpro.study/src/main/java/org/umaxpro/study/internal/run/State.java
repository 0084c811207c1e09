package org.umaxpro.study.internal.run;

import java.util.Locale;

/** How far a study is; {@code state} in its JSON. */
public enum State {
  /** Every run has ended, though some may have failed. */
  FINISHED,
  /** A process is at work on it. */
  RUNNING,
  /** Runs are with a cluster. */
  WAITING,
  /** Its first runs all failed. */
  STOPPED,
  /** Runs are missing, and nothing is making them. */
  INCOMPLETE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
