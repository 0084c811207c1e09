package org.umaxpro.study.internal.run;

import java.util.Locale;
import org.umaxpro.study.internal.folder.Ledger;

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

  /** Returns the state of runs that nothing is at work on. */
  public static State of(Ledger ledger) {
    return ledger.unsettled(0).length == 0 ? FINISHED : INCOMPLETE;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
