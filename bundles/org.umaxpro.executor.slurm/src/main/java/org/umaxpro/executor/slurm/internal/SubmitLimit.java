package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.time.Duration;
import org.umaxpro.api.Monitor;

/** Decides how long to go on asking when SLURM's submit limit does not let even one task in. */
final class SubmitLimit {
  /** Our last tasks count against the limit for a moment after their results are in. */
  private static final int REFUSALS_IN_DOUBT = 3;

  private static final Duration PATIENCE = Duration.ofMinutes(30);

  private final Slurm slurm;
  private final Monitor monitor;
  private boolean told;
  private boolean queueWasEmpty;
  private int refusals;
  private long firstRefusal;

  SubmitLimit(Slurm slurm, Monitor monitor) {
    this.slurm = slurm;
    this.monitor = monitor;
  }

  void accepted() {
    refusals = 0;
    queueWasEmpty = false;
  }

  /**
   * Notes that a single task was refused.
   *
   * @param ownJobs whether this study has jobs in the queue, whose end will make room
   * @throws IOException if waiting is unlikely to help
   */
  void refused(String complaint, boolean ownJobs) throws IOException {
    if (!told) {
      monitor.info("SLURM's submit limit is reached, so runs wait for room: " + complaint);
      told = true;
    }
    if (ownJobs) {
      return;
    }
    // A job may end just after it has caused a refusal, so only the next refusal is final.
    boolean empty = !slurm.hasJobs();
    if (empty && queueWasEmpty) {
      throw stop("and you have no job whose end would make room", complaint);
    }
    queueWasEmpty = empty;
    if (refusals++ == 0) {
      firstRefusal = System.nanoTime();
    }
    if (System.nanoTime() - firstRefusal > PATIENCE.toNanos()) {
      throw stop("after " + PATIENCE.toMinutes() + " minutes of waiting", complaint);
    }
    if (refusals == REFUSALS_IN_DOUBT && !empty) {
      monitor.warning(
          "SLURM takes not even one run; waiting up to "
              + PATIENCE.toMinutes()
              + " minutes for your other jobs to end");
    }
  }

  private static IOException stop(String circumstance, String complaint) {
    return new IOException(
        "SLURM takes not even one run, "
            + circumstance
            + ". Check the limits of the account and QOS; the same command tries again: "
            + complaint);
  }
}
